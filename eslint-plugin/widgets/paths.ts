import { cached } from '../common/collections.js';
import { projectPathOf } from '../project/linted-file.js';
import type { FileContext } from '../syntax/types.js';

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
