import type { FileContext, SourceCode } from '../syntax/types.js';

/** Lets a command ask about the project of a file that ESLint is not linting, and that need not exist. */
export function detachedContext(
  cwd: string,
  filename: string,
  settings: FileContext['settings'] = {},
  text = '',
): FileContext {
  const ast = { type: 'Program', body: [], comments: [] };
  const sourceCode = { text, ast, visitorKeys: {} } as unknown as SourceCode;
  return { cwd, filename, physicalFilename: filename, settings, sourceCode };
}
