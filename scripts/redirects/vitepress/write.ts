import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { groupBy } from '../../../eslint-plugin/common/collections.js';
import { splitUrl } from '../addresses/url.js';
import { decode } from '../formats/text-file.js';
import { encodePath, type Route } from './collect.js';
import type { SiteConfig } from './config.js';
import { renderPage, renderRules, renderTwin } from './render.js';

/** Replaces what VitePress made of each stub, and adds a page for each entry of the ledger. */
export function writePages(site: SiteConfig, routes: Iterable<Route>): void {
  const byPage = groupBy(routes, ({ page }) => page);
  const isRedirected = (page: string): boolean =>
    byPage.get(page)?.some(({ anchor }) => anchor === undefined) ?? false;
  const fileOf = (page: string): string => join(site.outDir, page.replace(/\.md$/, '.html'));

  for (const [page, all] of byPage) {
    const route = all.find(({ anchor }) => anchor === undefined);
    const file = fileOf(page);
    // A file from public/ has taken the address.
    if (!route || (route.kind === 'entry' && existsSync(file))) continue;

    const twin = page.replace(/\.md$/, '/index.md');
    const hasTwin = !isRedirected(twin) && existsSync(fileOf(twin));
    const to = withoutSlashLoop(route, site.site.base);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      file,
      hasTwin
        ? renderTwin(readFileSync(fileOf(twin), 'utf8'), to, all)
        : renderPage(to, site.sitemap?.hostname, all),
    );
  }
}

/** Many hosts send `/care` on to `/care/` if that folder exists, so the way back needs `.html`. */
function withoutSlashLoop({ page, to }: Route, base: string): string {
  const { path, query, hash } = splitUrl(to);
  const isTwin = `${path}/index.md` === base + encodePath(page);
  return isTwin ? `${path}.html${query}${hash}` : to;
}

/** The site's own rules are kept, and come last, since they often end in a catch-all. */
export function writeRules(site: SiteConfig, routes: Iterable<Route>): void {
  const rules = renderRules(routes, site.site.base);
  if (rules === '') return;
  const file = join(site.outDir, '_redirects');
  writeFileSync(file, rules + (existsSync(file) ? decode(file, readFileSync(file)).text : ''));
}
