/* The components, data loaders and config files around the pages, as far as a move concerns them. */
import { join, posix } from 'node:path';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { locateLink } from '../addresses/page-links.js';
import { resolve, ROOT } from '../addresses/resolve.js';
import { spell } from '../addresses/spell.js';
import { isPageLike } from '../addresses/target.js';
import type { Docs } from '../docs.js';
import { globMatcher } from '../files/globs.js';
import { isWithin } from '../files/paths.js';
import { importsIn } from '../markdown/file-references.js';
import { htmlLinksIn } from '../markdown/html-links.js';
import type { Link } from '../markdown/link.js';
import { noMenus } from '../site/menus.js';
import type { Draft } from './plan.js';
import { repointLink, type Repointing } from './repoint.js';

const SCRIPTS = ['**/*.{vue,js,mjs,jsx,ts,mts,tsx}'];
const BUILT = /(?:^|\/)(?:dist|cache)\//;
const QUOTED_ADDRESS = /(?<=['"`])\/[^'"`\s]{1,300}(?=['"`])/g;
const CONTENT_LOADER = /createContentLoader\(\s*(\[[^\]]{0,999}\]|['"`][^'"`\n]{0,999}['"`])/g;

export function scriptsOf({ disk, root, site }: Docs): Map<string, TextFile> {
  const scripts = new Map(site?.files);
  const folders = site ? ['.', posix.join(site.project, '.vitepress')] : ['.'];
  for (const folder of folders) {
    for (const name of disk.files.glob(join(root, folder), SCRIPTS)) {
      const path = posix.join(folder, name);
      if (BUILT.test(name) || scripts.has(path) || (site && isWithin(site.publicDir, path)))
        continue;
      try {
        scripts.set(path, disk.read(path));
      } catch {
        // What is binary or huge was not written by hand.
      }
    }
  }
  return scripts;
}

/** Repoints a script's imports, and the links of a component that start at the site's root. */
export function repointScript(repointing: Repointing, script: TextFile, draft: Draft): void {
  for (const link of [...importsIn(script.text), ...templateLinksIn(repointing.docs, script)]) {
    repointLink(repointing, locateLink(repointing.docs, script, link), draft);
  }
}

/** Any other relative link starts from whichever page shows the component. */
function templateLinksIn(docs: Docs, { path, text }: TextFile): Link[] {
  const links = docs.site && path.endsWith('.vue') ? htmlLinksIn(text, true) : [];
  return links.filter(
    ({ url }) => /^\/(?!\/)/.test(url) || (url.startsWith('.') && !isPageLike(url)),
  );
}

/** Names the strings that are an old address, but not a link that the config is known to make. */
export function noteAddresses(repointing: Repointing, script: TextFile, draft: Draft): void {
  const { docs, future, retarget } = repointing;
  const { links, sidebarKeys, activeMatches, bases } = docs.site?.menus ?? noMenus();
  const known = new Set(
    [...links.map(({ url }) => url), ...sidebarKeys.flat(), ...activeMatches, ...bases]
      .flatMap(({ parts }) => parts)
      .map(({ literal }) => literal?.file.path === script.path && literal.range[0]),
  );
  for (const { offset } of templateLinksIn(docs, script)) known.add(offset);

  for (const { 0: url, index: offset } of script.text.matchAll(QUOTED_ADDRESS)) {
    const lineStart =
      script.text
        .slice(Math.max(0, offset - 200), offset)
        .split('\n')
        .at(-1) ?? '';
    if (known.has(offset) || /^\s*(?:\/\/|\/?\*)/.test(lineStart)) continue;
    const target = resolve(docs, ROOT, url);
    const moved = retarget(target, { origin: ROOT, targetFrom: () => target });
    if (!moved || resolve(future, ROOT, url).path === moved.path) continue;
    const message = `If "${url}" is a link, change it to "${spell(future, ROOT, moved, url)}" yourself.`;
    draft.note({ file: script, offset, message });
  }
}

/** A content loader takes every file that fits its glob, and so would list a stub as a post. */
export function noteLoaders(script: TextFile, stubs: readonly string[], draft: Draft): void {
  if (script.text.includes('withoutStubs')) return;
  for (const { 1: globs = '', index: offset } of script.text.matchAll(CONTENT_LOADER)) {
    const patterns = Array.from(
      globs.matchAll(/['"`]\.?\/?([^'"`]+)['"`]/g),
      ([, glob = '']) => glob,
    );
    const stub = stubs.find(globMatcher(patterns));
    if (stub === undefined) continue;
    const message = `This loader will take the stub ${stub} for a page. Filter its pages with withoutStubs, from eslint-plugin-guiderail/vitepress.`;
    draft.note({ file: script, offset, message });
  }
}
