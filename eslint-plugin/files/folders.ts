import type { FolderContent } from '../common/file-system.js';
import { memoizeEach } from '../common/memoize.js';
import { folderOf } from '../host/paths.js';
import { childOf } from './paths.js';
import type { Project } from './project.js';
import { watched, type Watch } from './watch.js';

export interface Folder extends FolderContent {
  readonly path: string;
  has(name: string): boolean;
}

const REPOSITORY_MARKS = ['.git', '.hg', '.jj'];
const MANIFESTS = ['package.json', 'deno.json', 'Gemfile'];

/** The names in a folder, read anew. */
export function listFolder(project: Project, path: string, watch: Watch): FolderContent {
  watch.add(path);
  return project.fileSystem.list(path);
}

/** What a folder holds. It is the same object for as long as no name in the folder changes. */
export const folderAt = watched((project, path, watch): Folder => {
  const content = listFolder(project, path, watch);
  const names = new Set([...content.files, ...content.folders]);
  return { ...content, path, has: (name) => names.has(name) };
});

// Folders above the project may be huge, so they are probed and not listed.
const isRepositoryRoot = memoizeEach((project: Project, folder: string) =>
  REPOSITORY_MARKS.some((name) => project.entryAt(childOf(folder, name))),
);

/** A folder and those above it, up to the repository's root or else to the working directory. */
export function foldersFrom(project: Project, start: string): Folder[] {
  const all = [start];
  for (const folder of all) if (folderOf(folder) !== folder) all.push(folderOf(folder));
  let root = all.findIndex((folder) => isRepositoryRoot(project, folder));
  if (root === -1) root = Math.max(all.indexOf(project.cwd), 0);
  return all.slice(0, root + 1).map((folder) => folderAt(project, folder));
}

export function isPackage(folder: Folder): boolean {
  return MANIFESTS.some((name) => folder.has(name));
}
