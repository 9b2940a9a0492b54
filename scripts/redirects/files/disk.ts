import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cached } from '../../../eslint-plugin/common/collections.js';
import { assertReadable, type FileSystem } from '../../../eslint-plugin/common/file-system.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { workingTree } from '../../../eslint-plugin/host/working-tree.js';
import { decode } from '../formats/text-file.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { pathFrom } from './paths.js';

export type Kind = 'file' | 'folder' | undefined;

export function kindAt(path: string, files = workingTree): Kind {
  const entry = files.entryAt(path);
  return entry && (entry.isFolder ? 'folder' : 'file');
}

/** Throws an error whose message is the cause. */
export function readBytes(files: FileSystem, path: string): Buffer {
  assertReadable(files.entryAt(path), MAX_FILE_BYTES);
  const { buffer, byteOffset, length } = files.read(path);
  // A commit knows a file's size only now.
  assertReadable({ isFolder: false, size: length, stamp: 0 }, MAX_FILE_BYTES);
  return Buffer.from(buffer, byteOffset, length);
}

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

  const namesIn = (folder: string): Set<string> =>
    cached(listings, folder, () => {
      const content = files.list(join(root, folder));
      return new Set([...content.files, ...content.folders].map((name) => name.normalize()));
    });

  const kindOf: Disk['kindOf'] = (path) => {
    const names = path.split('/');
    let folder = '';
    for (const name of names) {
      if (/^\.?$/.test(name)) continue;
      if (name !== '..' && !namesIn(folder).has(name.normalize())) return undefined;
      folder += `${name}/`;
    }
    return kindAt(join(root, path), files);
  };

  const repository = repositoryOf(root);
  return {
    root,
    files,
    kindOf,
    namesIn,
    read: (path) => decode(path, readBytes(files, join(root, path))),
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
