import type { Change } from '../files/write.js';
import type { Finding } from '../findings.js';
import { printable, type Paint } from './terminal.js';

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** One line, which terminals and editors turn into a link to the place. */
export function formatFinding(finding: Finding, paint: Paint): string {
  const { file, line, column, severity, message, code } = finding;
  const place = `${printable(file)}:${line}:${column}`;
  return `${place}  ${paint(severity, severity)}  ${printable(message)}  ${paint('faint', code)}`;
}

export function formatChange({ before, after }: Change, file: string, isDryRun: boolean): string {
  const verb = !after ? 'delete' : before ? 'update' : 'create';
  return `${isDryRun ? `would ${verb}` : `${verb}d`} ${printable(file)}`;
}
