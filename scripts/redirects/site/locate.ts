import { dirname, join, resolve } from 'node:path';
import { workingTree } from '../../../eslint-plugin/host/working-tree.js';
import { foldersUpFrom, kindAt } from '../files/disk.js';
import { LEDGER } from '../formats/ledger.js';
import { srcDirOf } from './read-site.js';

export interface Location {
  /** The docs folder. */
  root: string;
  isVitePress: boolean;
  /** The folder that holds the `.vitepress` whose pages these are. */
  project: string | undefined;
}

/** Finds the docs folder and its VitePress project, from the folder that was named, if any. */
export function locate(cwd: string, named?: string): Location {
  const srcDirs = new Map<string, string | undefined>();
  const pagesOf = (project: string): string | undefined => {
    if (!srcDirs.has(project)) srcDirs.set(project, srcDirOf(project));
    return srcDirs.get(project);
  };

  const isSite = named === undefined && isProject(cwd) && pagesOf(cwd) !== undefined;
  const start = isSite ? cwd : named === undefined ? defaultFolder(cwd) : resolve(cwd, named);
  if (isProject(start)) return { root: pagesOf(start) ?? start, isVitePress: true, project: start };

  const parent = dirname(start);
  const project = [...foldersUpFrom(start), cwd]
    .filter(isProject)
    .find((folder) => (pagesOf(folder) ?? (folder === parent && start)) === start);
  return { root: start, isVitePress: project !== undefined || isProject(parent), project };
}

function isProject(folder: string): boolean {
  return kindAt(join(folder, '.vitepress')) === 'folder';
}

function defaultFolder(cwd: string): string {
  const usual = ['docs', 'doc'].map((name) => join(cwd, name));
  const folder = usual.find((path) => kindAt(path) === 'folder') ?? cwd;
  if (isProject(folder) || kindAt(join(folder, LEDGER))) return folder;
  if (folder !== cwd) return folder;

  // A site in a folder of another name, such as `website` or `packages/docs`.
  const configs = workingTree.glob(cwd, ['{*,*/*}/.vitepress/config{.*,/index.*}']);
  const [only, ...others] = new Set(configs.map((path) => path.split('/.vitepress/')[0] ?? ''));
  return only === undefined || others.length > 0 ? cwd : join(cwd, only);
}
