import { memoize } from '../../../eslint-plugin/common/memoize.js';
import type { SiteConfig } from './config.js';

/** The path at which a page is served, or was before it was pruned, given the site's `rewrites`. */
export function rewritten(site: SiteConfig, page: string, isOnDisk = true): string {
  if (isOnDisk) return site.rewrites.map[page] ?? page;

  // VitePress maps only the files that it finds, and does not lend out its pattern matcher.
  const rules = site.userConfig.rewrites;
  if (typeof rules === 'function') return rules(page) || page;
  const [from = '', to = ''] =
    folderRewrites(site.rewrites, rules).find(([folder]) => page.startsWith(folder)) ?? [];
  return rules?.[page] ?? to + page.slice(from.length);
}

/** What the patterns do to each folder, judged by the pages still in it. Deepest first. */
const folderRewrites = memoize(
  ({ map }: SiteConfig['rewrites'], rules?: Record<string, string>) => {
    const folders = new Map<string, string>();
    for (const [source, served = source] of Object.entries(map)) {
      if (rules?.[source] !== undefined) continue;
      // Each part keeps its slash, so that what is left of a path is a prefix.
      const [from, to] = [source.split(/(?<=\/)/), served.split(/(?<=\/)/)];
      while (from.length > 0 && from.at(-1) === to.at(-1)) {
        from.pop();
        to.pop();
      }
      folders.set(from.join(''), to.join(''));
    }
    return [...folders].sort(([a], [b]) => b.length - a.length);
  },
);
