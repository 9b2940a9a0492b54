import { statSync } from 'node:fs';
import { attempt } from '../common/errors.js';

/** The arguments of this process if it is ESLint's command, and not an editor or another tool. */
export function eslintArguments(): readonly string[] | undefined {
  const [, script = '', ...args] = process.argv;
  return /[\\/]eslint(?:\.js)?$/.test(script) ? args : undefined;
}

/** Whether something at a path is neither a file nor a folder, so that reading it may never end. */
export function isPipe(path: string): boolean {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return !!stats && !stats.isFile() && !stats.isDirectory();
}
