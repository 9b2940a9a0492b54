import type { Linter, Rule } from 'eslint';

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** One of ESLint's messages, with offsets into the code in place of lines and columns. */
export interface Finding {
  /** Without the plugin's prefix. A syntax error has none. */
  readonly rule?: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly from: number;
  readonly to: number;
  /** The fix, if there is one, and then the suggestions. */
  readonly actions: readonly { readonly title: string; readonly edit: Edit }[];
}

export function findingsOf(messages: readonly Linter.LintMessage[], code: string): Finding[] {
  // ESLint counts from after a byte-order mark, and takes U+2028 and U+2029 for line breaks.
  const origin = code.startsWith('\uFEFF') ? 1 : 0;
  const breaks = code.matchAll(/\r\n|[\r\n\u2028\u2029]/g);
  const lineStarts = [origin, ...Array.from(breaks, (found) => found.index + found[0].length)];
  const offsetAt = (line: number, column: number): number =>
    Math.min((lineStarts[line - 1] ?? code.length) + column - 1, code.length);
  const editOf = ({ range, text }: Rule.Fix): Edit => ({
    from: range[0] + origin,
    to: range[1] + origin,
    insert: text,
  });

  return messages.map((message) => {
    // A message about the whole file has no position.
    const line = message.line || 1;
    const column = message.column || 1;
    const { endLine = line, endColumn = column, fix, suggestions = [] } = message;
    return {
      rule: message.ruleId?.replace(/^guiderail\//, ''),
      severity: message.severity === 2 ? 'error' : 'warning',
      message: message.message,
      line,
      column,
      from: offsetAt(line, column),
      to: offsetAt(endLine, endColumn),
      actions: [
        ...(fix ? [{ title: 'Fix', edit: editOf(fix) }] : []),
        ...suggestions.map(({ desc, fix }) => ({ title: desc, edit: editOf(fix) })),
      ],
    };
  });
}
