import { spanOf } from '../documents/model.js';
import type { Edit } from '../syntax/types.js';
import type { SelectedField } from './fields.js';

/** A field or an inline fragment to write, as in `{ head: 'errors', inside: [{ head: 'message' }] }`. */
export interface NewSelection {
  readonly head: string;
  readonly inside?: readonly NewSelection[];
}

/** Appends to a field's selection set, in the layout that the set has. */
export function addSelections(
  { scope: { document }, selectionSet }: Pick<SelectedField, 'scope' | 'selectionSet'>,
  selections: readonly NewSelection[],
): Edit | undefined {
  const { text } = document;
  const [lastStart, lastEnd] = spanOf(selectionSet.selections.at(-1) ?? selectionSet);
  const closingBrace = spanOf(selectionSet)[1] - 1;

  const closingLine = /(\r\n|\r|\n)([ \t]*)$/.exec(text.slice(lastEnd, closingBrace));
  if (!closingLine) return document.edit(lastEnd, lastEnd, ` ${printInline(selections)}`);

  const [, lineBreak = '\n', outer = ''] = closingLine;
  const indent = indentAt(text, lastStart);
  const step = (indent.startsWith(outer) && indent.slice(outer.length)) || '  ';
  const lines = printLines(selections, indent, step).map((line) => lineBreak + line);
  // After any comment that follows the last selection, so that the comment stays with it.
  const end = lastEnd + closingLine.index;
  return document.edit(end, end, lines.join(''));
}

function indentAt(text: string, offset: number): string {
  let lineStart = offset;
  while (lineStart > 0 && !'\r\n'.includes(text.charAt(lineStart - 1))) lineStart--;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? '';
}

export function printInline(selections: readonly NewSelection[]): string {
  return selections
    .map(({ head, inside }) => (inside ? `${head} { ${printInline(inside)} }` : head))
    .join(' ');
}

function printLines(selections: readonly NewSelection[], indent: string, step: string): string[] {
  return selections.flatMap(({ head, inside }) =>
    inside
      ? [`${indent}${head} {`, ...printLines(inside, indent + step, step), `${indent}}`]
      : [indent + head],
  );
}
