import { causeOf } from '../common/errors.js';
import { pathFrom } from './paths.js';

/** A file that was found, and that cannot be read. */
export interface BrokenFile {
  readonly path: string;
  readonly line?: number;
  readonly column?: number;
  /** Why not, as a clause without a closing period. */
  readonly cause: string;
  /** Whether it is a syntax error, which a lint of the file itself shows too. */
  readonly isSyntax: boolean;
}

const CONFLICT = /^<{7} /m;

export const hasConflict = (text: string): boolean => CONFLICT.test(text);

/** `text` is the file's, if it could be read. */
export function brokenFile(path: string, error: unknown, text?: string): BrokenFile {
  const { code, lineNumber, column } = error as {
    code?: string;
    lineNumber?: number;
    column?: number;
  };
  const isSyntax = text !== undefined && (error as Error).name !== 'Error';
  const conflict = CONFLICT.exec(text ?? '');
  if (conflict) {
    const line = conflict.input.slice(0, conflict.index).split('\n').length;
    return { path, line, column: 1, cause: 'it has the markers of a merge conflict', isSyntax };
  }
  const cause =
    code === 'EACCES' || code === 'EPERM' ? 'there is no permission to read it' : causeOf(error);
  return { path, line: lineNumber, column, cause: cause.replace(/[.:]?\n[^]*|\.$/, ''), isSyntax };
}

/** `path:line:column`, as far as they are known. */
export function placeOfBroken({ path, line, column }: BrokenFile, folder?: string): string {
  return [folder ? pathFrom(folder, path) : path, line, column].filter(Boolean).join(':');
}
