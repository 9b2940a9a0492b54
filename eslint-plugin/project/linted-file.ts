// Where the linted file lies in its project.
import { foldersFrom, isPackage } from '../files/folders.js';
import { isInside, pathFrom } from '../files/paths.js';
import { readIfPossible } from '../files/read.js';
import { folderOf, resolvePath } from '../host/paths.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext, ProjectContext, SourceCode } from '../syntax/types.js';

/** The absolute path of the linted file. */
export const lintedPathOf = perFile((context) =>
  resolvePath(context.cwd, context.physicalFilename),
);

/**
 * The part of the linted file's path that the project chose. Folders above the working directory may
 * be called anything, so outside it only the file's name counts.
 */
export const projectPathOf = perFile((context): string => {
  const path = lintedPathOf(context);
  return pathFrom(isInside(context.cwd, path) ? context.cwd : folderOf(path), path);
});

/** Where discovery looks for the linted file, the nearest folder first. */
export const foldersAboveLinted = perFile((context) =>
  foldersFrom(context.project, folderOf(lintedPathOf(context))),
);

export function rootOf(context: FileContext): string {
  return foldersAboveLinted(context).at(-1)?.path ?? context.cwd;
}

/** The nearest folder with a package.json or a Gemfile, or else the root. */
export function packageFolderOf(context: FileContext): string {
  return foldersAboveLinted(context).find(isPackage)?.path ?? rootOf(context);
}

/** Where to search for what the linted file does not point to: its package, then the repository. */
export function searchScopesOf(context: FileContext): string[] {
  return [...new Set([packageFolderOf(context), rootOf(context)])];
}

/** Another file, for discovery, which needs its path and text but not its syntax tree. */
export function unparsedFile(context: ProjectContext, filename: string): FileContext {
  const text = readIfPossible(context.project, filename) ?? '';
  const ast = { type: 'Program', body: [], comments: [] };
  const sourceCode = { text, ast, visitorKeys: {} } as unknown as SourceCode;
  return { ...context, filename, physicalFilename: filename, sourceCode, models: new Map() };
}
