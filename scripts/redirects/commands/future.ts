/* The docs, and the targets of links, as they will be after some files have moved. */
import { posix } from 'node:path';
import { forward, isAnswered } from '../addresses/forward.js';
import { isDynamicRoute, publicFileAt } from '../addresses/resolve.js';
import type { Target } from '../addresses/target.js';
import { routeOf, routesOf, type Docs } from '../docs.js';
import { foldersOf, isWithin } from '../files/paths.js';
import type { Moves } from './moves.js';

/** What an import may leave out of a file's name. */
const OMITTED_EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.tsx', '.jsx', '.json'];

/** A page needs no stub if it had no address of its own, or keeps it under `rewrites`. */
export function needsStub(docs: Docs, from: string, to: string): boolean {
  const hasAddress = docs.addresses.has(from.normalize()) && !isDynamicRoute(docs, from);
  return hasAddress && routeOf(docs, from) !== routeOf(docs, to);
}

export function docsAfter(docs: Docs, { files }: Moves): Docs {
  const [pages, addresses, redirects] = [
    new Map(docs.pages),
    new Map(docs.addresses),
    new Map(docs.redirects),
  ];
  const kinds = new Map<string, 'file' | 'folder' | undefined>();

  for (const [from, to] of files) {
    const page = docs.pages.get(from);
    kinds.set(to, 'file');
    for (const folder of foldersOf(to)) kinds.set(folder, 'folder');
    if (page) pages.set(to, page);
    if (docs.addresses.has(from.normalize())) addresses.set(to.normalize(), to);
    redirects.delete(to);

    if (page && needsStub(docs, from, to)) {
      redirects.set(from, { kind: 'stub', from, file: page, url: undefined, range: [0, 0] });
    } else {
      kinds.set(from, undefined);
      pages.delete(from);
      addresses.delete(from.normalize());
    }
  }
  const kindOf: Docs['disk']['kindOf'] = (path) =>
    kinds.has(path) ? kinds.get(path) : docs.disk.kindOf(path);
  const future = { ...docs, pages, addresses, redirects, disk: { ...docs.disk, kindOf } };
  return { ...future, routes: routesOf(future) };
}

/** Where a target will be, or undefined if it stays. `origin` is the file that links to it. */
export function targetAfter(
  docs: Docs,
  moves: Moves,
  target: Target,
  origin: string,
): Target | undefined {
  const { kind, path } = target;
  if (kind === 'external') return undefined;
  const publicFile = kind === 'served' ? publicFileAt(docs, path) : undefined;
  const moved = moves.files.get(publicFile ?? path);
  if (moved !== undefined) {
    if (kind === 'page' || kind === 'missing') return { ...target, path: moved };
    // `/demo/` stands for public/demo/index.html, and goes on doing so.
    const omitted = publicFile?.slice(posix.join(docs.site?.publicDir ?? '', path).length) ?? '';
    return fileTarget(
      docs,
      target,
      omitted && moved.endsWith(omitted) ? moved.slice(0, -omitted.length) : moved,
    );
  }
  if (kind === 'page' || publicFile !== undefined) return undefined;

  if (kind === 'missing') {
    for (const extension of OMITTED_EXTENSIONS) {
      const script = moves.files.get(path + extension);
      if (script?.endsWith(extension))
        return { ...target, path: script.slice(0, -extension.length) };
    }
    const typed = path.endsWith('.js') ? moves.files.get(path.replace(/js$/, 'ts')) : undefined;
    if (typed !== undefined) return { ...target, path: typed.replace(/ts$/, 'js') };
    // A dead link keeps its spelling among the pages that move together.
    const isFolder = docs.disk.kindOf(path) === 'folder';
    if (!(moves.files.has(origin) || isFolder) || isAnswered(forward(docs, path))) return undefined;
  }
  for (const [from, to] of moves.folders) {
    if (isWithin(from, path)) return { ...target, path: posix.join(to, path.slice(from.length)) };
  }
  return undefined;
}

/** A site serves what is in `public/` from its root. */
export function fileTarget({ site }: Docs, target: Target, path: string): Target {
  const wasInPublic =
    site !== undefined && target.kind !== 'served' && isWithin(site.publicDir, target.path);
  return site && isWithin(site.publicDir, path) && !wasInPublic
    ? { ...target, kind: 'served', path: posix.relative(site.publicDir, path) }
    : { ...target, kind: 'file', path };
}
