import { cached } from '../common/collections.js';
import { memoizeEach } from '../common/memoize.js';
import { loadLibrary } from '../host/libraries.js';
import { resolvePath } from '../host/paths.js';
import { pathFrom } from './paths.js';
import type { Project } from './project.js';
import { treeAt, type Tree } from './tree.js';
import { watched } from './watch.js';

type Matcher = (path: string) => boolean;

export const isGlob = (pattern: string): boolean => /[*?{]|[!@+]\(|^!/.test(pattern);
export const isException = (pattern: string): boolean => /^!(?!\()/.test(pattern);

// A compiled glob depends on no file, so all projects share it.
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

const matchesInTree = memoizeEach((tree: Tree, _: string, base: string, pattern: string) =>
  tree.files.filter((file) => matchesGlob(base, pattern, file)),
);

/** The files that a path, a folder or a glob names, within the limits of `treeAt`. */
export function filesNamedBy(project: Project, base: string, pattern: string): readonly string[] {
  const path = resolvePath(base, pattern);
  const entry = project.entryAt(path);
  if (entry) return entry.isFolder ? treeAt(project, path).files : [path];
  if (!isGlob(pattern)) return [];
  const tree = treeAt(project, resolvePath(base, loadLibrary('picomatch').scan(pattern).base));
  return matchesInTree(tree, path, base, pattern);
}

const search = watched((project, _, watch, folder: string, globs: readonly string[]) =>
  project.fileSystem
    .glob(folder, globs, { expandsFolders: true, onFolder: (each) => watch.add(each) })
    .map((path) => resolvePath(folder, path)),
);

/** The files that a setting's globs match. While no folder has changed, it is the very same array. */
export function findFiles(
  project: Project,
  globs: readonly string[],
  folder: string,
): readonly string[] {
  return search(project, JSON.stringify([folder, globs]), folder, globs);
}
