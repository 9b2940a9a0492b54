import { cached } from '../common/collections.js';
import type { FileSystem, FolderContent } from '../common/file-system.js';
import { loadLibrary } from './libraries.js';
import { fileNameOf, folderOf, relativePath, resolvePath, SEPARATOR } from './paths.js';

/** A file system that never changes, of the files at these absolute paths. */
export function listedFiles(paths: readonly string[], read: FileSystem['read']): FileSystem {
  const files = new Set(paths.map((path) => resolvePath(path)));
  const listings = new Map<string, { files: string[]; folders: string[] }>();
  const add = (path: string, kind: keyof FolderContent): void => {
    const folder = folderOf(path);
    if (folder === path) return;
    if (!listings.has(folder)) add(folder, 'folders');
    cached(listings, folder, () => ({ files: [], folders: [] }))[kind].push(fileNameOf(path));
  };
  for (const path of files) add(path, 'files');

  return {
    entryAt(path) {
      const isFolder = listings.has(resolvePath(path));
      return isFolder || files.has(resolvePath(path)) ? { isFolder, stamp: 0 } : undefined;
    },
    list: (folder) => listings.get(resolvePath(folder)) ?? { files: [], folders: [] },
    glob(folder, patterns, { expandsFolders } = {}) {
      const relative = (path: string): string =>
        relativePath(folder, resolvePath(folder, path)).replaceAll(SEPARATOR, '/');
      const expand = (glob: string): string[] =>
        expandsFolders ? [relative(glob), relative(`${glob}/**`)] : [relative(glob)];
      const excepted = patterns.flatMap((glob) => (glob[0] === '!' ? expand(glob.slice(1)) : []));
      const wanted = patterns.flatMap((glob) => (glob[0] === '!' ? [] : expand(glob)));
      const ignore = [...excepted, '**/node_modules/**'];
      const matches = loadLibrary('picomatch')(wanted.filter(Boolean), { ignore });
      return Array.from(files, relative).filter((path) => matches(path));
    },
    read: (path) => read(resolvePath(path)),
  };
}
