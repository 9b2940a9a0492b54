import { join, posix } from 'node:path';
import { flavorOf, routeOf, type Docs } from '../docs.js';
import { isOutside, pathFrom } from '../files/paths.js';
import { isIndex, isOnGitHub, namesFolder, resolve, rootOf, type Reader } from './resolve.js';
import { isPageLike, type Target } from './target.js';
import { NON_ASCII, percentDecode, percentEncode, splitUrl } from './url.js';

/**
 * The URL of a target as seen from the file `from`, in the manner of the URL `like`: from the root
 * or relative, with or without `./`, and ending in `.md`, `.html`, a slash or nothing.
 */
export function spell(
  docs: Docs,
  from: string,
  target: Target,
  like = 'page.md',
  reader: Reader = flavorOf(docs, from),
): string {
  const suffix = target.query + target.hash;
  if (target.kind === 'external') return target.path + suffix;

  const model = splitUrl(like).path;
  const isAddress =
    target.kind === 'page' || (target.kind === 'missing' && isPageLike(target.path));
  const served = (page: string): string =>
    reader === 'vitepress' && isAddress ? routeOf(docs, page) : page;
  const toUrl = (path: string): string =>
    encodePath(locate(docs, served(from), path, model, reader), model);

  if (target.kind !== 'page') {
    const path =
      namesFolder(model) && !target.path.endsWith('.md') ? `${target.path}/` : target.path;
    return (target.kind === 'served' ? encodePath(`/${path}`, model) : toUrl(path)) + suffix;
  }
  // A short form can name another page: `setup` is setup.md, even when setup/index.md exists.
  const page = served(target.path);
  const short = toUrl(shortForm(page, model, isOnGitHub(docs, reader)));
  const isRight = resolve(docs, from, short, reader).path === target.path;
  return (isRight ? short : toUrl(page)) + suffix;
}

function shortForm(page: string, model: string, isGitHub: boolean): string {
  if (/\.mdx?$/.test(model)) return page;
  // VitePress serves only index.md at its folder's address.
  const isFolder = isGitHub ? isIndex(page) : posix.basename(page) === 'index.md';
  const name = isFolder ? posix.join(page, '../index') : page.replace(/\.mdx?$/, '');
  if (model.endsWith('.html')) return `${name}.html`;
  if (isFolder) return `${posix.dirname(page)}/`;
  // GitHub opens a folder, but no page without its extension.
  return isGitHub && namesFolder(model) ? page : name;
}

function locate(docs: Docs, from: string, path: string, model: string, reader: Reader): string {
  if (model.startsWith('/')) {
    const root = join(docs.root, rootOf(docs, percentDecode(model), reader));
    const fromRoot = pathFrom(root, join(docs.root, path));
    if (!fromRoot.startsWith('..')) return posix.join('/', fromRoot, path.endsWith('/') ? '/' : '');
  }
  const relative = relativePath(docs, from, path);
  return model.startsWith('./') && !/^\.\.?\//.test(relative) ? `./${relative}` : relative;
}

/** The way from the file `from` to `path`. Either may lie outside the docs folder. */
export function relativePath({ root }: Docs, from: string, path: string): string {
  const namesOf = (text: string): string[] =>
    (isOutside(from) ? join(root, text).split(/[\\/]/) : text.split('/')).filter(
      (name) => !/^\.?$/.test(name),
    );
  const [folder, names] = [namesOf(posix.dirname(from)), namesOf(path)];
  const limit = path.endsWith('/') ? names.length : names.length - 1;
  let shared = 0;
  while (shared < limit && folder[shared] === names[shared]) shared += 1;
  const steps = [...folder.slice(shared).map(() => '..'), ...names.slice(shared)];
  return (steps.join('/') || '.') + (path.endsWith('/') ? '/' : '');
}

function encodePath(path: string, model: string): string {
  const encoded = percentEncode(path, model.includes(' ') ? /[%?#:\\]/g : /[%?#:\\\s]/g);
  const isModelEncoded = !model.match(NON_ASCII) && percentDecode(model).match(NON_ASCII);
  return isModelEncoded ? percentEncode(encoded, NON_ASCII) : encoded;
}
