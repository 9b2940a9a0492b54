import { entryAt, listFolder, type FolderContent } from '../../host/files.js';
import { cached } from '../../syntax/collections.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { ancestorsOf, childOf, isInside, lintedPathOf } from './paths.js';
import { Watch } from './watch.js';

export interface Folder extends FolderContent {
  readonly path: string;
  has(name: string): boolean;
}

const REPOSITORY_MARKS = ['.git', '.hg', '.jj'];
const MANIFESTS = ['package.json', 'deno.json', 'Gemfile'];

const known = new Map<string, { watch: Watch; folder: Folder }>();

/** What a folder holds. It is the same object for as long as no name in the folder changes. */
export function folderAt(context: FileContext, path: string): Folder {
  const earlier = known.get(path);
  if (earlier?.watch.changes(context).length === 0) return earlier.folder;
  const watch = earlier?.watch ?? new Watch();
  watch.add(path);
  const content = listFolder(path);
  const names = new Set([...content.files, ...content.folders]);
  const folder: Folder = { ...content, path, has: (name) => names.has(name) };
  known.set(path, { watch, folder });
  return folder;
}

const roots = new Map<string, boolean>();

// Folders above the project may be huge, so they are probed and not listed.
function isRepositoryRoot(folder: string): boolean {
  return cached(roots, folder, () =>
    REPOSITORY_MARKS.some((name) => entryAt(childOf(folder, name))),
  );
}

/** The folders from that of `path` up to the repository's root, or else to the working directory. */
export function foldersAbove(context: FileContext, path: string): Folder[] {
  const all = ancestorsOf(path);
  let root = all.findIndex(isRepositoryRoot);
  if (root === -1) root = isInside(context.cwd, path) ? all.indexOf(context.cwd) : 0;
  return all.slice(0, root + 1).map((folder) => folderAt(context, folder));
}

/** Where discovery looks for the linted file, the nearest folder first. */
export const foldersAboveLinted = perFile((context) =>
  foldersAbove(context, lintedPathOf(context)),
);

export function rootOf(context: FileContext): string {
  return foldersAboveLinted(context).at(-1)?.path ?? context.cwd;
}

export function isPackage(folder: Folder): boolean {
  return MANIFESTS.some((name) => folder.has(name));
}

/** The nearest folder with a package.json or a Gemfile, or else the root. */
export function packageFolderOf(context: FileContext): string {
  return foldersAboveLinted(context).find(isPackage)?.path ?? rootOf(context);
}

/** Where to search for what the linted file does not point to: its package, then the repository. */
export function searchScopesOf(context: FileContext): string[] {
  return [...new Set([packageFolderOf(context), rootOf(context)])];
}
