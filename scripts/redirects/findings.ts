import { join } from 'node:path';
import { compareText } from '../../eslint-plugin/common/collections.js';
import type { TextFile } from '../../eslint-plugin/common/text-file.js';
import type { Finding } from '../../eslint-plugin/reporting/findings.js';
import type { Target } from './addresses/target.js';
import { pathFrom } from './files/paths.js';
import { newFile, positionAt } from './formats/text-file.js';

const SEVERITIES = {
  'invalid-stub': 'error',
  'missing-target': 'error',
  'missing-anchor': 'error',
  loop: 'error',
  chain: 'warning',
  expired: 'warning',
  'link-to-stub': 'warning',
  'stub-body-mismatch': 'warning',
  'invalid-rule': 'warning',
  'removed-without-redirect': 'error',
  'dead-link': 'error',
  'dead-anchor': 'error',
  'unreadable-file': 'error',
} as const;

export type Code = keyof typeof SEVERITIES;

export interface Problem {
  file: TextFile;
  offset: number;
  code: Code;
  message: string;
  /** The URL that is at fault, as it is written, and where it leads. */
  url?: string;
  target?: Target;
}

export function onWholeFile(path: string, code: Code, message: string): Problem {
  return { file: newFile(path, ''), offset: 0, code, message };
}

const NOT_UTF8 = ' This file is not UTF-8, and was read as Latin-1: save it as UTF-8.';

/** Sorts problems by place, with paths that start from `cwd`. */
export function toFindings(problems: readonly Problem[], root: string, cwd: string): Finding[] {
  return problems
    .toSorted((a, b) => compareText(a.file.path, b.file.path) || a.offset - b.offset)
    .map(({ file, offset, code, message }) => ({
      file: pathFrom(cwd, join(root, file.path)),
      ...positionAt(file, offset),
      code,
      severity: SEVERITIES[code],
      message: mayBeMisread(file, code, message) ? message + NOT_UTF8 : message,
    }));
}

function mayBeMisread({ encoding }: TextFile, code: Code, message: string): boolean {
  return encoding === 'latin1' && SEVERITIES[code] === 'error' && /\P{ASCII}/u.test(message);
}
