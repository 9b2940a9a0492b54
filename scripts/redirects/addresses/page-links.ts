import type { Docs } from '../collect.js';
import type { TextFile } from '../formats/text-file.js';
import { linksIn, type Link } from '../markdown/links.js';
import { referencedPath } from '../markdown/vitepress-files.js';
import { pathIn, resolve, type Target } from './resolve.js';
import { pageAt } from './spell.js';

export interface ResolvedLink {
  link: Link;
  target: Target;
}

/** Vue, Liquid and Hugo fill these in later. */
const TEMPLATE = /\{[{%]|\$\{/;

/** The links of a page into the docs and the files around them, where `matters` accepts them. */
export function internalLinks(
  docs: Docs,
  page: TextFile,
  matters: (target: Target, url: string) => boolean,
): ResolvedLink[] {
  const isWanted = (target: Target, url: string): boolean =>
    target.kind !== 'external' && !TEMPLATE.test(url) && matters(target, url);

  return linksIn(page, docs.flavor, (url) => isWanted(resolve(docs, page.path, url), url))
    .map((link) => ({ link, target: resolveLink(docs, page.path, link) }))
    .filter(({ link, target }) => isWanted(target, link.url));
}

export function resolveLink(docs: Docs, from: string, { syntax, url }: Link): Target {
  if (syntax !== 'file') return resolve(docs, from, url);
  const path = pathIn(docs, '.', referencedPath(from, url));
  if (docs.pages.has(path)) return pageAt(path);
  return { ...pageAt(path), kind: docs.disk.kindOf(path) === 'file' ? 'file' : 'missing' };
}
