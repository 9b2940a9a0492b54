import type { TSESTree } from '@typescript-eslint/utils';
import { countAtOrBefore } from '../common/collections.js';

// ESLint's own idea of a line break, which is wider than GraphQL's and Ruby's.
const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;

/** Returns a converter from offsets in `text` to ESLint's positions. */
export function positionsIn(text: string): (offset: number) => TSESTree.Position {
  const lineStarts = [0];
  while (LINE_BREAK.test(text)) lineStarts.push(LINE_BREAK.lastIndex);
  return (offset) => {
    const line = countAtOrBefore(lineStarts, offset);
    return { line, column: offset - (lineStarts[line - 1] ?? 0) };
  };
}
