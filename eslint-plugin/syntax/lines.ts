import type { TSESTree } from '@typescript-eslint/utils';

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

/** How many of the ascending `offsets` are no greater than `offset`. */
export function countAtOrBefore(offsets: readonly number[], offset: number): number {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] as number) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
