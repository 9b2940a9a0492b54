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

/** Puts fields first in a selection set, where that parts no comment from its selection. */
export function prependFields(
  target: Pick<SelectedField, 'scope' | 'selectionSet'>,
  names: readonly string[],
): Edit | undefined {
  const { document } = target.scope;
  const [brace] = spanOf(target.selectionSet);
  const [first] = spanOf(target.selectionSet.selections[0] ?? target.selectionSet);
  if (document.text.slice(brace, first).includes('#')) {
    return addSelections(
      target,
      names.map((head) => ({ head })),
    );
  }
  const separator = lineOpeningAt(document.text, first) ?? ' ';
  return document.edit(first, first, names.map((name) => name + separator).join(''));
}

/** The line break and indentation before `offset`, if nothing else precedes it on its line. */
export function lineOpeningAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (start > 0 && ' \t'.includes(text.charAt(start - 1))) start--;
  return /(?:\r\n|\r|\n)[ \t]*$/.exec(text.slice(Math.max(0, start - 2), offset))?.[0];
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
