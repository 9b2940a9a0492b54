import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathFrom } from '../addresses/disk.js';
import { Refusal } from '../errors.js';
import { isOutside } from '../write.js';

export function docsFolder(cwd: string, named: string | undefined): string {
  if (named !== undefined) return resolve(cwd, named);
  return [join(cwd, 'docs'), join(cwd, 'doc')].find(isFolder) ?? cwd;
}

/**
 * Turns the operands of `move` into paths from the docs folder. They start from the working
 * directory, as in `mv`, unless the old one is found only from the docs folder.
 */
export function pathsOfMove(cwd: string, root: string, from: string, to: string): [string, string] {
  const startsInDocs = !existsSync(resolve(cwd, from)) && existsSync(resolve(root, from));
  const base = startsInDocs ? root : cwd;
  const isIntoFolder = /[\\/]$/.test(to) || isFolder(resolve(base, to));

  const inDocs = (path: string): string => {
    const relative = pathFrom(root, resolve(base, path));
    if (!isOutside(relative)) return relative;
    throw new Refusal(`${path} is outside the docs folder, ${root}.`);
  };
  return [inDocs(from), inDocs(isIntoFolder ? join(to, basename(from)) : to)];
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
