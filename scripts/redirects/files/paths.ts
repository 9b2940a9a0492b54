import { isAbsolute, relative, sep } from 'node:path';

/** A relative path with forward slashes, on any system. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).split(sep).join('/');
}

export function isOutside(path: string): boolean {
  return path === '..' || path.startsWith('../') || isAbsolute(path);
}

/** Whether a path is the folder, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  return folder === '.' ? !isOutside(path) : path === folder || path.startsWith(`${folder}/`);
}

/** The folders that hold a path, from the nearest, without the one that it starts from. */
export function foldersOf(path: string): string[] {
  const names = path.split('/');
  return names.slice(1).map((_, index) => names.slice(0, -index - 1).join('/'));
}
