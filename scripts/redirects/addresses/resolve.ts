import { posix, resolve as resolveOnDisk } from 'node:path';
import type { Docs } from '../collect.js';
import { isExternal } from '../formats/redirect.js';
import { memoize } from '../memoize.js';
import { pathFrom } from './disk.js';
import { percentDecode, splitUrl, type UrlParts } from './url.js';

/** Where a URL leads. */
export interface Target extends UrlParts {
  /**
   * A `page` may be a stub or an entry of the ledger. A `served` address works on the site with no
   * file at its path. For an `external` target, `path` is the URL up to its query.
   */
  kind: 'page' | 'file' | 'served' | 'external' | 'missing';
}

/** The pages that stand for their folder, in order of preference. */
const INDEX_NAMES = ['index.md', '_index.md', 'README.md', 'readme.md'];
const ROUTE_PARAMETER = /\[\w+\]/;

export function isIndex(path: string): boolean {
  return INDEX_NAMES.includes(posix.basename(path));
}

export function namesFolder(path: string): boolean {
  return /(?:^|\/)\.{0,2}$/.test(path);
}

/** Resolves a URL that is written in the file `from`. */
export function resolve(docs: Docs, from: string, url: string): Target {
  const parts = splitUrl(url);
  if (isExternal(url)) return { ...parts, kind: 'external' };
  if (parts.path === '') return { ...parts, kind: 'page', path: from };

  const written = percentDecode(parts.path);
  const folder = written.startsWith('/') ? rootOf(docs, written) : posix.dirname(from);
  return { ...parts, ...find(docs, folder, written) };
}

/** The folder that a path's leading slash stands for: the docs, or on GitHub the repository. */
export function rootOf(docs: Docs, written: string): string {
  const { repository } = docs.disk;
  const isIn = (folder: string): boolean => find(docs, folder, written).kind !== 'missing';
  return docs.flavor === 'github' && repository && !isIn('.') && isIn(repository)
    ? repository
    : '.';
}

/** Joins paths, even where the result leaves the docs folder and comes back. */
export function pathIn(docs: Docs, folder: string, written: string): string {
  const path = posix.join(folder, written, '.');
  return path.startsWith('..') ? pathFrom(docs.root, resolveOnDisk(docs.root, path)) || '.' : path;
}

function find(docs: Docs, folder: string, written: string): Pick<Target, 'kind' | 'path'> {
  const path = pathIn(docs, folder, written);
  const isFolder = namesFolder(written);
  const candidates = pagesAt(path, isFolder);
  for (const candidate of candidates) {
    const page = docs.addresses.get(candidate.normalize());
    if (page !== undefined) return { kind: 'page', path: page };
  }
  if (docs.flavor === 'vitepress' && isServed(docs, path, candidates)) {
    return { kind: 'served', path };
  }
  // GitHub lists a folder that has no index. A site does not.
  const kind = docs.disk.kindOf(path);
  const exists = kind === 'folder' ? docs.flavor === 'github' : kind === 'file' && !isFolder;
  return { kind: exists ? 'file' : 'missing', path };
}

function pagesAt(path: string, isFolder: boolean): string[] {
  const indexesOf = (folder: string): string[] =>
    INDEX_NAMES.map((name) => posix.join(folder, name));

  if (isFolder) return indexesOf(path);
  if (path.endsWith('.md')) return [path];
  const name = path.replace(/\.html$/, '');
  if (posix.basename(name) === 'index')
    return [...indexesOf(posix.dirname(name)), `${path}/index.md`];
  return name === path ? [`${name}.md`, ...indexesOf(name)] : [`${name}.md`];
}

/** Whether VitePress serves a path from `public/`, or may make it from a dynamic route. */
function isServed(docs: Docs, path: string, pages: string[]): boolean {
  const publicFiles = [path, `${path}.html`, `${path}/index.html`];
  if (publicFiles.some((file) => docs.disk.kindOf(`public/${file}`) === 'file')) return true;
  return dynamicRoutesOf(docs).some((route) => pages.some((page) => route.test(page)));
}

const dynamicRoutesOf = memoize(({ pages }: Docs) =>
  [...pages.keys()].filter((path) => ROUTE_PARAMETER.test(path)).map(routePattern),
);

function routePattern(path: string): RegExp {
  const literals = path.split(ROUTE_PARAMETER).map((part) => part.replace(/[^\w/]/g, '\\$&'));
  return new RegExp(`^${literals.join('.+')}$`);
}
