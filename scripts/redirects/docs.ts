import type { TextFile } from '../../eslint-plugin/common/text-file.js';
import type { Disk } from './files/disk.js';
import type { Fault, Redirect } from './formats/redirect.js';
import type { Host } from './hosts/find.js';
import type { Flavor } from './markdown/dialect.js';
import type { Site } from './site/site.js';

/** A docs folder as it was read. Paths start from `root` and have forward slashes. */
export interface Docs {
  root: string;
  /** Undefined where the pages are read as GitHub shows them. */
  site: Site | undefined;
  host: Host;
  /** Every Markdown file, stubs included. One that cannot be read is empty here. */
  pages: Map<string, TextFile>;
  /** The pages that `--also` brings in. They are no part of the site. */
  guests: Set<string>;
  /** Stubs and the entries of the ledger, by the path, or path and anchor, that they redirect. */
  redirects: Map<string, Redirect>;
  /** The path of each published page and entry, by its composed (NFC) spelling. */
  addresses: Map<string, string>;
  /** The same paths, by what `rewrites` makes of them. */
  routes: Map<string, string>;
  /** Whether `rewrites` cannot be worked out, so that any address may have a page. */
  hasUnknownRoutes: boolean;
  /** Each page that includes other files, with their text in it. */
  expanded: Map<string, TextFile>;
  /** For each included file, the pages that include it, directly or through another. */
  includers: Map<string, Set<string>>;
  ledger: TextFile | undefined;
  faults: Fault[];
  /** The cause, for each file that cannot be read. */
  unreadable: Map<string, string>;
  disk: Disk;
}

export function flavorOf({ site, guests }: Docs, page: string): Flavor {
  return site && !guests.has(page) ? 'vitepress' : 'github';
}

/** Whether a file at this path would be read as a page. VitePress skips `dist` folders and MDX. */
export function isPagePath(path: string, site: Site | undefined): boolean {
  const isSkipped = (name: string): boolean =>
    name.startsWith('.') || name === 'node_modules' || (name === 'dist' && site !== undefined);
  return (site ? /\.md$/ : /\.mdx?$/).test(path) && !path.split('/').some(isSkipped);
}

/** Whether `srcExclude` keeps a Markdown file out of the site. */
export function isExcluded({ pages, addresses, guests }: Docs, path: string): boolean {
  return pages.has(path) && !addresses.has(path.normalize()) && !guests.has(path);
}

/** The path at which the site serves a page. */
export function routeOf({ site }: Pick<Docs, 'site'>, page: string): string {
  return (page && site?.routeOf?.(page)) || page;
}

/** Indexes the addresses by route. A page that shares its route with a redirect takes it. */
export function routesOf(docs: Docs): Docs['routes'] {
  if (!docs.site?.routeOf) return docs.addresses;
  const routes = new Map<string, string>();
  for (const path of docs.addresses.values()) {
    const route = routeOf(docs, path).normalize();
    if (!routes.has(route) || !docs.redirects.has(path)) routes.set(route, path);
  }
  return routes;
}
