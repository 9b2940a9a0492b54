import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { placeOf } from '../../../eslint-plugin/config-evaluator/values.js';
import { flavorOf, type Docs } from '../docs.js';
import { isExternal } from '../formats/redirect.js';
import { referencedPath } from '../markdown/file-references.js';
import type { Link } from '../markdown/link.js';
import { linksIn } from '../markdown/links.js';
import type { MenuLink } from '../site/menus.js';
import { pathIn, resolve, ROOT } from './resolve.js';
import { relativePath, spell } from './spell.js';
import { pageAt, type Target } from './target.js';

export interface ResolvedLink {
  file: TextFile;
  link: Link;
  /** The page that the URL starts from: its own, one that includes it, or `ROOT`. */
  origin: string;
  target: Target;
}

/** Vue, Liquid and Hugo fill these in later. */
const TEMPLATE = /\{[{%]|\$\{/;

/** The links of a page into the docs and the files around them, where `matters` accepts them. */
export function internalLinks(
  docs: Docs,
  page: TextFile,
  matters: (found: ResolvedLink) => boolean,
): ResolvedLink[] {
  const isWanted = (found: ResolvedLink): boolean =>
    found.target.kind !== 'external' && !TEMPLATE.test(found.link.url) && matters(found);
  // Before a page is parsed, a URL's syntax is not known. HTML is the one that forgives least.
  const mayBeWanted = (url: string): boolean =>
    !isExternal(url) &&
    (hasBase(docs) ? (['html', 'markdown'] as const) : (['html'] as const)).some((syntax) =>
      isWanted(locateLink(docs, page, { syntax, url, range: [0, 0], offset: 0 })),
    );

  return linksIn(page, flavorOf(docs, page.path), mayBeWanted)
    .map((link) => locateLink(docs, page, link))
    .filter(isWanted);
}

/** A link of the nav bar or a sidebar, unless it stays on the page or leaves the site. */
export function locateMenuLink(
  docs: Docs,
  { url, isOptional }: MenuLink,
): ResolvedLink | undefined {
  const place = placeOf(url);
  if (!place || !/^[^?#]/.test(url.value) || isExternal(url.value)) return undefined;
  const { file, offset } = place;
  const link: Link = {
    syntax: 'config',
    url: url.value,
    range: [offset, offset],
    offset,
    isOptional,
  };
  return { file, link, origin: ROOT, target: resolveLink(docs, ROOT, link) };
}

/** Resolves a link from the first of its possible origins at which it leads somewhere. */
export function locateLink(docs: Docs, file: TextFile, link: Link): ResolvedLink {
  const from = (origin: string): ResolvedLink => ({
    file,
    link,
    origin,
    target: resolveLink(docs, origin, link),
  });
  const first = from(startsAtRoot(link) ? ROOT : file.path);
  if (first.target.kind !== 'missing' || link.syntax === 'file') return first;
  const others = first.origin === ROOT ? [file.path] : (docs.includers.get(file.path) ?? []);
  return Array.from(others, from).find(({ target }) => target.kind !== 'missing') ?? first;
}

/** The default theme puts a slash before `guide/setup`, but not before `guide/` or `./setup`. */
function startsAtRoot({ syntax, url }: Link): boolean {
  return syntax === 'yaml' && /^[^./?#]/.test(url) && !/^[^?#]*(?:\/|\.html)(?:[?#]|$)/.test(url);
}

export function resolveLink(docs: Docs, origin: string, link: Link): Target {
  if (link.syntax !== 'file')
    return resolve(docs, origin, link.url.slice(baseIn(docs, link).length));
  const path = pathIn(docs, '.', referencedPath(origin, link.url));
  if (docs.pages.has(path)) return pageAt(path);
  return { ...pageAt(path), kind: docs.disk.kindOf(path) === 'file' ? 'file' : 'missing' };
}

/** What to write in the place of a link, for it to lead from `origin` to a target. */
export function respell(docs: Docs, origin: string, link: Link, target: Target): string {
  if (link.syntax === 'file') {
    if (link.url.startsWith('@')) return `@/${target.path}`;
    const path = relativePath(docs, origin, target.path);
    return path.startsWith('../') ? path : `./${path}`;
  }
  const base = baseIn(docs, link);
  const url = spell(docs, origin, target, link.url.slice(base.length));
  if (isExternal(url)) return url;
  if (link.syntax !== 'yaml' || /^[./]/.test(url)) return url.startsWith('/') ? base + url : url;
  if (origin !== ROOT) return `./${url}`;
  return startsAtRoot({ ...link, url }) ? url : `/${url}`;
}

export function hasBase({ site }: Docs): boolean {
  return site?.bases.some((base) => base !== '/') ?? false;
}

/** VitePress adds the site's `base` to other links. In HTML, the author writes it. */
export function baseIn({ site }: Docs, { syntax, url }: Link): string {
  const base = syntax === 'html' ? site?.bases.find((each) => url.startsWith(each)) : undefined;
  return base?.slice(0, -1) ?? '';
}
