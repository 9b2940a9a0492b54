import { printable } from '../../../eslint-plugin/reporting/escape-controls.js';
import type { Change } from '../files/write.js';

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function formatChange({ before, after }: Change, file: string, isDryRun: boolean): string {
  const verb = !after ? 'delete' : before ? 'update' : 'create';
  return `${isDryRun ? `would ${verb}` : `${verb}d`} ${printable(file)}`;
}
