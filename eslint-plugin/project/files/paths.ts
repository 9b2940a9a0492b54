import { folderOf, relativePath, resolvePath, SEPARATOR } from '../../host/files.js';
import { perFile } from '../../syntax/per-file.js';

/** The absolute path of the linted file. */
export const lintedPathOf = perFile((context) =>
  resolvePath(context.cwd, context.physicalFilename),
);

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

/**
 * The part of the linted file's path that the project chose. Folders above the working directory may
 * be called anything, so outside it only the file's name counts.
 */
export const projectPathOf = perFile((context): string => {
  const path = lintedPathOf(context);
  return pathFrom(isInside(context.cwd, path) ? context.cwd : folderOf(path), path);
});

/** The folders that hold `path`, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const folders: string[] = [];
  for (let child = path; folderOf(child) !== child; child = folderOf(child)) {
    folders.push(folderOf(child));
  }
  return folders;
}
