import { posix } from 'node:path';
import { causeOf } from '../errors.js';
import { problemWithTarget, type Fault, type Redirect } from './redirect.js';
import type { Range, TextFile } from './text-file.js';

/** The file in the docs folder that records the redirects whose stubs are gone. */
export const LEDGER = 'redirects.json';
export const LEDGER_VERSION = 1;

export interface LedgerData {
  version: number;
  redirects: Record<string, unknown>;
}

const SHAPE = `{ "version": ${LEDGER_VERSION}, "redirects": { "old.md": "new.md" } }`;

/** The entries of the ledger. Adds what is wrong with it to `faults`. */
export function readLedger(file: TextFile, faults: Fault[]): Redirect[] {
  const fault = faultOfWhole(file.text);
  if (fault) {
    faults.push({ file, ...fault });
    return [];
  }

  const entries = new Map<string, Redirect>();
  for (const { key: from, keyOffset, value, range } of writtenEntries(file.text)) {
    const keyProblem = entries.has(from) ? 'is listed twice. Keep one.' : problemWithSource(from);
    if (keyProblem) {
      faults.push({ file, offset: keyOffset, message: `"${from}" ${keyProblem}` });
      continue;
    }
    const problem = value === undefined ? 'must be a string.' : problemWithTarget(value);
    if (problem) {
      faults.push({ file, offset: range[0], message: `The target of "${from}" ${problem}` });
    }
    entries.set(from, { kind: 'entry', from, file, url: problem ? undefined : value, range });
  }
  return [...entries.values()];
}

function faultOfWhole(text: string): Omit<Fault, 'file'> | undefined {
  let data: Partial<LedgerData> | null;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const offset = Number(/at position (\d+)/.exec(causeOf(error))?.[1] ?? 0);
    const cause = causeOf(error).replace(/\s+/g, ' ');
    return { offset, message: `The file is not JSON (${cause}). Its form is ${SHAPE}.` };
  }
  if (typeof data?.version === 'number' && data.version > LEDGER_VERSION) {
    const message = `The file has version ${data.version}, and this release reads version ${LEDGER_VERSION}. Update eslint-plugin-guiderail.`;
    return { offset: 0, message };
  }
  const isValid = data?.version === LEDGER_VERSION && isRecord(data.redirects);
  return isValid ? undefined : { offset: 0, message: `The file must have the form ${SHAPE}.` };
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function problemWithSource(from: string): string | undefined {
  const isPagePath =
    from.endsWith('.md') &&
    from === posix.normalize(from) &&
    !/^(?:\.\.)?\/|[\\\p{Cc}]/u.test(from);
  return isPagePath
    ? undefined
    : 'is not the path of a page inside the docs folder. Write it like "guide/old.md".';
}

interface WrittenEntry {
  key: string;
  keyOffset: number;
  value: string | undefined;
  range: Range;
}

/** Walks valid JSON for what `JSON.parse` drops: positions, and keys that are repeated. */
function* writtenEntries(json: string): Generator<WrittenEntry> {
  const tokens = [...json.matchAll(/"(?:[^"\\]|\\.)*"|[{}[\]:]|[^\s,{}[\]:]+/g)];
  let depth = 0;
  let section = '';
  for (const [index, [token]] of tokens.entries()) {
    if (token === '{' || token === '[') depth += 1;
    if (token === '}' || token === ']') depth -= 1;
    const [name, value] = [tokens[index - 1], tokens[index + 1]];
    if (token !== ':' || !name || !value) continue;
    if (depth === 1) section = JSON.parse(name[0]);
    if (depth !== 2 || section !== 'redirects') continue;
    yield {
      key: JSON.parse(name[0]),
      keyOffset: name.index,
      value: value[0].startsWith('"') ? JSON.parse(value[0]) : undefined,
      range: [value.index, value.index + value[0].length],
    };
  }
}
