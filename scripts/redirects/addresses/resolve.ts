import { posix, resolve as resolveOnDisk } from 'node:path';
import { memoize } from '../../../eslint-plugin/common/memoize.js';
import { flavorOf, routeOf, type Docs } from '../docs.js';
import { pathFrom } from '../files/paths.js';
import { isExternal } from '../formats/redirect.js';
import { isPageLike, type Target } from './target.js';
import { percentDecode, splitUrl } from './url.js';

/**
 * How a URL is read. On a `vitepress` site it names an address, and on `github` a file or a
 * folder. A `redirect` names a file, whatever the site's `rewrites`.
 */
export type Reader = 'vitepress' | 'github' | 'redirect';

/** The origin of a URL that is written in no page, such as a link of the sidebar. */
export const ROOT = '';

/** The pages that stand for their folder, in order of preference. */
const INDEX_NAMES = ['index.md', 'index.mdx', '_index.md', 'README.md', 'README.mdx', 'readme.md'];
const README_NAMES = ['README.md', 'readme.md'];
const ROUTE_PARAMETER = /\[\w+\]/;
const MAX_PATH_LENGTH = 1024;

type Found = Pick<Target, 'kind' | 'path'>;

export function isIndex(path: string): boolean {
  return INDEX_NAMES.includes(posix.basename(path));
}

export function isDynamicRoute({ site }: Docs, path: string): boolean {
  return site !== undefined && ROUTE_PARAMETER.test(path);
}

export function namesFolder(path: string): boolean {
  return /(?:^|\/)\.{0,2}$/.test(path);
}

export function isOnGitHub({ site }: Docs, reader: Reader): boolean {
  return reader === 'github' || site === undefined;
}

/** Resolves a URL that is written in the file `from`. */
export function resolve(
  docs: Docs,
  from: string,
  url: string,
  reader: Reader = flavorOf(docs, from),
): Target {
  const parts = splitUrl(url);
  if (isExternal(url)) return { ...parts, kind: 'external' };
  if (parts.path === '') return { ...parts, kind: 'page', path: from };

  const written = percentDecode(parts.path);
  if (written.length > MAX_PATH_LENGTH) return { ...parts, kind: 'missing', path: written };
  if (written.startsWith('/')) {
    const root = rootOf(docs, written, reader);
    return { ...parts, ...find(docs, written, reader, root, root) };
  }
  const route = reader === 'vitepress' ? routeOf(docs, from) : from;
  return { ...parts, ...find(docs, written, reader, posix.dirname(route), posix.dirname(from)) };
}

/** The folder that a path's leading slash stands for: the docs, or on GitHub the repository. */
export function rootOf(docs: Docs, written: string, reader: Reader): string {
  const { repository } = docs.disk;
  if (!repository || !isOnGitHub(docs, reader)) return '.';
  const isIn = (folder: string): boolean =>
    find(docs, written, reader, folder, folder).kind !== 'missing';
  return !isIn('.') && isIn(repository) ? repository : '.';
}

/** Joins paths, even where the result leaves the docs folder and comes back. */
export function pathIn(docs: Docs, folder: string, written: string): string {
  const path = posix.join(folder, written, '.');
  return path.startsWith('..') ? pathFrom(docs.root, resolveOnDisk(docs.root, path)) || '.' : path;
}

/** Under `rewrites`, a page is found from the `folder` of the address, but an image on `disk`. */
function find(docs: Docs, written: string, reader: Reader, folder: string, onDisk: string): Found {
  const path = pathIn(docs, folder, written);
  const isFolder = namesFolder(written);
  const candidates = pagesAt(path, isFolder);
  const page = (reader === 'github' && readmeIn(docs, path)) || pageAmong(docs, candidates, reader);
  if (page !== undefined) return { kind: 'page', path: page };

  const isGitHub = isOnGitHub(docs, reader);
  if (!isGitHub && isServed(docs, path, candidates)) return { kind: 'served', path };
  const file = folder === onDisk ? path : pathIn(docs, onDisk, written);
  const kind = docs.disk.kindOf(file);
  // GitHub lists a folder that has no index. A site does not, nor does it serve Markdown files.
  const isUnpublished = !isGitHub && docs.pages.has(file) && !docs.guests.has(file);
  const exists = kind === 'folder' ? isGitHub : kind === 'file' && !isFolder && !isUnpublished;
  if (exists) return { kind: 'file', path: file };
  return { kind: 'missing', path: isPageLike(path) ? path : file };
}

function pageAmong(docs: Docs, candidates: string[], reader: Reader): string | undefined {
  const pages = reader === 'vitepress' ? docs.routes : docs.addresses;
  for (const candidate of candidates) {
    const page = pages.get(candidate.normalize());
    if (page !== undefined) return page;
    if (reader === 'github' && docs.guests.has(candidate)) return candidate;
  }
  return undefined;
}

/** GitHub opens `setup` as the folder with its README, even beside a `setup.md`. */
function readmeIn(docs: Docs, folder: string): string | undefined {
  if (folder.endsWith('.md') || !docs.addresses.has(`${folder}.md`.normalize())) return undefined;
  const readme = pageAmong(
    docs,
    README_NAMES.map((name) => `${folder}/${name}`),
    'github',
  );
  return readme === undefined || docs.redirects.has(readme) ? undefined : readme;
}

function pagesAt(path: string, isFolder: boolean): string[] {
  const indexesOf = (folder: string): string[] =>
    INDEX_NAMES.map((name) => (folder === '.' ? name : `${folder}/${name}`));

  if (isFolder) return indexesOf(path);
  if (/\.mdx?$/.test(path)) return [path];
  const name = path.replace(/\.html$/, '');
  if (posix.basename(name) === 'index') {
    return [...indexesOf(posix.dirname(name)), `${path}/index.md`];
  }
  return [`${name}.md`, `${name}.mdx`, ...(name === path ? indexesOf(name) : [])];
}

/** Whether VitePress serves a path from `public/`, makes it itself, or may from a dynamic route. */
function isServed(docs: Docs, path: string, pages: string[]): boolean {
  if (pages[0] === '404.md' || publicFileAt(docs, path) !== undefined) return true;
  return dynamicRoutesOf(docs).some((route) => pages.some((page) => fitsRoute(route, page)));
}

/** The file in `public/` that is served at a path. */
export function publicFileAt({ disk, site }: Docs, path: string): string | undefined {
  return [path, `${path}.html`, `${path}/index.html`]
    .map((file) => posix.join(site?.publicDir ?? 'public', file))
    .find((file) => disk.kindOf(file) === 'file');
}

/** Each as the text before, between and after its parameters. */
const dynamicRoutesOf = memoize(({ routes }: Docs) =>
  [...routes.keys()]
    .filter((path) => ROUTE_PARAMETER.test(path))
    .map((path) => path.split(ROUTE_PARAMETER)),
);

function fitsRoute([first = '', ...rest]: string[], page: string): boolean {
  const last = rest.pop() ?? '';
  let position = first.length;
  for (const text of rest) {
    const index = page.indexOf(text, position + 1);
    if (index < 0) return false;
    position = index + text.length;
  }
  return page.startsWith(first) && page.endsWith(last) && position < page.length - last.length;
}
