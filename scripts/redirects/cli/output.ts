import { join } from 'node:path';
import { compareText } from '../../../eslint-plugin/common/collections.js';
import { printable } from '../../../eslint-plugin/reporting/escape-controls.js';
import type { Terminal } from '../../../eslint-plugin/reporting/terminal.js';
import type { Note } from '../commands/plan.js';
import { pathFrom } from '../files/paths.js';
import type { Change } from '../files/write.js';
import { positionAt } from '../formats/text-file.js';
import { formatChange } from './report.js';

export const EXIT = { success: 0, findings: 1, misuse: 2 };

export function print({ stdout }: Terminal, lines: readonly string[]): void {
  stdout.write(`${lines.join('\n')}\n`);
}

export function warn({ stderr }: Terminal, message: string): void {
  stderr.write(`${printable(message)}\n`);
}

export function describeChanges(
  terminal: Terminal,
  root: string,
  changes: readonly Change[],
  isDryRun = false,
): string[] {
  return changes.map((change) =>
    formatChange(change, pathFrom(terminal.cwd(), join(root, change.path)), isDryRun),
  );
}

export function printNotes(terminal: Terminal, root: string, notes: readonly Note[]): void {
  const lines = notes
    .toSorted((a, b) => compareText(a.file.path, b.file.path) || a.offset - b.offset)
    .map(({ file, offset, message }) => {
      const { line, column } = positionAt(file, offset);
      return `${pathFrom(terminal.cwd(), join(root, file.path))}:${line}:${column}  note  ${message}`;
    });
  for (const line of new Set(lines)) warn(terminal, line);
}
