import { printable } from './escape-controls.js';
import type { Paint } from './terminal.js';

/** A problem as a command shows it, and as `--format json` prints it. */
export interface Finding {
  file: string;
  line: number;
  column: number;
  code: string;
  severity: 'error' | 'warning';
  message: string;
}

/** One line, which terminals and editors turn into a link to the place. */
export function formatFinding(finding: Finding, paint: Paint): string {
  const { file, line, column, severity, message, code } = finding;
  const place = `${printable(file)}:${line}:${column}`;
  return `${place}  ${paint(severity, severity)}  ${printable(message)}  ${paint('faint', code)}`;
}
