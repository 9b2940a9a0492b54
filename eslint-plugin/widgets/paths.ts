import { cached } from '../syntax/collections.js';
import type { FileContext } from '../syntax/types.js';

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** The linted file's path from ESLint's working directory, with forward slashes. */
export function projectPathOf({ cwd, physicalFilename }: FileContext): string {
  const [root, path] = [withSlashes(cwd).replace(/\/?$/, '/'), withSlashes(physicalFilename)];
  return path.startsWith(root) ? path.slice(root.length) : path;
}

const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };
const compiled = new Map<string, RegExp>();

/** Whether the linted file's path ends in one of the patterns, in which `*` and `**` are wild. */
export function isFileAmong(context: FileContext, patterns: readonly string[]): boolean {
  const path = projectPathOf(context);
  return patterns.some((pattern) => cached(compiled, pattern, () => compile(pattern)).test(path));
}

function compile(pattern: string): RegExp {
  const source = pattern
    .replace(/^\.\//, '')
    .replace(/\*\*\/|\*\*?|[^\w/]/g, (part) => WILDCARDS[part] ?? `\\${part}`);
  return new RegExp(`(?:^|/)${source}$`);
}
