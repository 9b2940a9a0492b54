import { entryAt, resolvePath } from '../../host/files.js';
import { loadLibrary } from '../../host/libraries.js';
import { cached } from '../../syntax/collections.js';
import type { FileContext } from '../../syntax/types.js';
import { pathFrom } from './paths.js';
import { treeAt, type Tree } from './tree.js';

type Matcher = (path: string) => boolean;

export const isGlob = (pattern: string): boolean => /[*?{]|[!@+]\(|^!/.test(pattern);
export const isException = (pattern: string): boolean => /^!(?!\()/.test(pattern);

const matchers = new Map<string, Matcher>();

/** Whether a path matches a glob, or lies in a folder that does. A relative glob starts at `base`. */
export function matchesGlob(base: string, glob: string, path: string): boolean {
  return cached(matchers, `${base}\0${glob}`, () => {
    const pattern = pathFrom(base, resolvePath(base, glob));
    const patterns = pattern ? [pattern, `${pattern}/**`] : ['**'];
    const matches = loadLibrary('picomatch')(patterns, { dot: true });
    return (file) => matches(pathFrom(base, file));
  })(path);
}

/** Whether a path matches one of `globs`, and none of those that start with `!`. */
export function matchesGlobs(base: string, globs: readonly string[], path: string): boolean {
  return (
    globs.some((glob) => !isException(glob) && matchesGlob(base, glob, path)) &&
    !isExcepted(base, globs, path)
  );
}

export function isExcepted(base: string, globs: readonly string[], path: string): boolean {
  return globs.some((glob) => isException(glob) && matchesGlob(base, glob.slice(1), path));
}

const matchesByTree = new WeakMap<Tree, Map<string, readonly string[]>>();

/** The files that a path, a folder or a glob names, within the limits of `treeAt`. */
export function filesNamedBy(
  context: FileContext,
  base: string,
  pattern: string,
): readonly string[] {
  const path = resolvePath(base, pattern);
  const entry = entryAt(path);
  if (entry) return entry.isFolder ? treeAt(context, path).files : [path];
  if (!isGlob(pattern)) return [];
  const tree = treeAt(context, resolvePath(base, loadLibrary('picomatch').scan(pattern).base));
  return cached(
    cached(matchesByTree, tree, () => new Map<string, readonly string[]>()),
    path,
    () => tree.files.filter((file) => matchesGlob(base, pattern, file)),
  );
}
