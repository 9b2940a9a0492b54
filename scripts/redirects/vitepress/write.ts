import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Route } from './collect.js';
import { renderPage, renderRules } from './render.js';
import type { SiteConfig } from './site.js';

/** Replaces what VitePress made of each stub, and adds a page for each entry of the ledger. */
export function writePages(site: SiteConfig, routes: Iterable<Route>): void {
  for (const { kind, page, to } of routes) {
    const file = join(site.outDir, page.replace(/\.md$/, '.html'));
    // A file from public/ has taken the address.
    if (kind === 'entry' && existsSync(file)) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, renderPage(to, site.sitemap?.hostname));
  }
}

/** The site's own rules are kept, and come last, since they often end in a catch-all. */
export function writeRules(site: SiteConfig, routes: Iterable<Route>): void {
  const rules = renderRules(routes, site.site.base);
  if (rules === '') return;
  const file = join(site.outDir, '_redirects');
  const own = existsSync(file) ? readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : '';
  writeFileSync(file, rules + own);
}
