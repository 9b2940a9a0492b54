import { relativePath, SEPARATOR } from '../host/paths.js';

/** Like `join`, for a clean absolute folder and a plain name, and much faster. */
export function childOf(folder: string, name: string): string {
  return folder.endsWith(SEPARATOR) ? folder + name : folder + SEPARATOR + name;
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(childOf(folder, ''));
}

/** The way from `folder` to `path`, with forward slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  const prefix = childOf(folder, '');
  const way = path.startsWith(prefix) ? path.slice(prefix.length) : relativePath(folder, path);
  return way.replaceAll('\\', '/');
}
