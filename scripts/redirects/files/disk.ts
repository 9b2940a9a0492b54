import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode, type TextFile } from '../formats/text-file.js';
import { workingTree, type FileSystem, type Kind } from './file-system.js';
import { pathFrom } from './paths.js';

/** What lies in and around a folder. Paths start from it, and have forward slashes. */
export interface Disk {
  root: string;
  files: FileSystem;
  /** Letter case counts even where the file system ignores it, as it will on a web server. */
  kindOf(path: string): Kind;
  namesIn(folder: string): ReadonlySet<string>;
  /** Throws an error whose message is the cause. */
  read(path: string): TextFile;
  /** The root of the repository. */
  repository: string | undefined;
}

export function createDisk(root: string, files: FileSystem = workingTree): Disk {
  const listings = new Map<string, Set<string>>();

  const namesIn = (folder: string): Set<string> => {
    const names =
      listings.get(folder) ??
      new Set(files.namesIn(join(root, folder)).map((name) => name.normalize()));
    listings.set(folder, names);
    return names;
  };

  const kindOf: Disk['kindOf'] = (path) => {
    const names = path.split('/');
    let folder = '';
    for (const name of names) {
      if (/^\.?$/.test(name)) continue;
      if (name !== '..' && !namesIn(folder).has(name.normalize())) return undefined;
      folder += `${name}/`;
    }
    return files.kindOf(join(root, path));
  };

  const repository = repositoryOf(root);
  return {
    root,
    files,
    kindOf,
    namesIn,
    read: (path) => decode(path, files.read(join(root, path))),
    repository: repository && (pathFrom(root, repository) || '.'),
  };
}

export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** A folder and those above it, as far as the root of its repository, or else of the disk. */
export function foldersUpFrom(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return [folder, ...(isTop ? [] : foldersUpFrom(dirname(folder)))];
}
