import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** What lies in and around the docs folder besides its pages. */
export interface Disk {
  /** Letter case counts even where the file system ignores it, as it will on a web server. */
  kindOf(path: string): 'file' | 'folder' | undefined;
  namesIn(folder: string): ReadonlySet<string>;
  /** The root of the repository, from the docs folder. */
  repository: string | undefined;
}

export function createDisk(root: string): Disk {
  const listings = new Map<string, Set<string>>();

  const namesIn = (folder: string): Set<string> => {
    const names = listings.get(folder) ?? list(join(root, folder));
    listings.set(folder, names);
    return names;
  };

  const kindOf: Disk['kindOf'] = (path) => {
    const names = path.split('/');
    const isListed = (name: string, index: number): boolean =>
      /^\.{0,2}$/.test(name) || namesIn(names.slice(0, index).join('/')).has(name.normalize());
    if (!names.every(isListed)) return undefined;
    try {
      return statSync(join(root, path)).isDirectory() ? 'folder' : 'file';
    } catch {
      return undefined;
    }
  };

  const repository = repositoryOf(root);
  return { kindOf, namesIn, repository: repository && (pathFrom(root, repository) || '.') };
}

/** A relative path with forward slashes, on any system. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).split(sep).join('/');
}

function list(folder: string): Set<string> {
  try {
    return new Set(readdirSync(folder).map((name) => name.normalize()));
  } catch {
    return new Set();
  }
}

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}
