import { posix } from 'node:path';
import { isRecord } from '../../../eslint-plugin/common/collections.js';
import { causeOf } from '../../../eslint-plugin/common/errors.js';
import type { Range, TextFile } from '../../../eslint-plugin/common/text-file.js';
import { problemWithTarget, type Fault, type Redirect } from './redirect.js';

/** The file in the docs folder that records the redirects whose stubs are gone. */
export const LEDGER = 'redirects.json';
const LATEST_VERSION = 2;

export interface LedgerData {
  version: number;
  redirects: Record<string, unknown>;
}

const SHAPE = `{ "version": 1, "redirects": { "old.md": "new.md" } }`;

/** The lowest version that can hold a key. Version 2 adds anchors and `.mdx` pages. */
export function versionFor(key: string): number {
  return key.endsWith('.md') && !/\.mdx?#/.test(key) ? 1 : 2;
}

/** The entries of the ledger. Adds what is wrong with it to `faults`. */
export function readLedger(file: TextFile, faults: Fault[]): Redirect[] {
  const fault = faultOfWhole(file.text);
  if (fault) {
    faults.push({ file, ...fault });
    return [];
  }

  const { version } = JSON.parse(file.text) as LedgerData;
  const entries = new Map<string, Redirect>();
  for (const { key, keyOffset, value, range } of writtenEntries(file.text)) {
    const { from, anchor } = splitKey(key, version);
    const keyProblem = entries.has(key)
      ? 'is listed twice. Keep one.'
      : (problemWithSource(from) ?? problemWithKey(from, anchor, version));
    if (keyProblem) {
      faults.push({ file, offset: keyOffset, message: `"${key}" ${keyProblem}` });
      continue;
    }
    const problem = value === undefined ? 'must be a string.' : problemWithTarget(value);
    if (problem) {
      faults.push({ file, offset: range[0], message: `The target of "${key}" ${problem}` });
    }
    const url = problem ? undefined : value;
    entries.set(key, { kind: 'entry', from, anchor, file, url, range });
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
  if (typeof data?.version === 'number' && data.version > LATEST_VERSION) {
    const message = `The file has version ${data.version}, and this release reads up to version ${LATEST_VERSION}. Update eslint-plugin-guiderail.`;
    return { offset: 0, message };
  }
  const isValid = (data?.version === 1 || data?.version === 2) && isRecord(data.redirects);
  return isValid ? undefined : { offset: 0, message: `The file must have the form ${SHAPE}.` };
}

/** A file's name may hold a `#` too, so an anchor starts only after the extension. */
function splitKey(key: string, version: number): Pick<Redirect, 'from' | 'anchor'> {
  const index = version === 1 && key.endsWith('.md') ? -1 : key.search(/(?<=\.mdx?)#/);
  return index < 0 ? { from: key } : { from: key.slice(0, index), anchor: key.slice(index + 1) };
}

function problemWithKey(
  from: string,
  anchor: string | undefined,
  version: number,
): string | undefined {
  if (anchor === '') return 'has no anchor after its "#". Add one, or drop the "#".';
  const needsVersion2 = anchor !== undefined || from.endsWith('.mdx');
  return needsVersion2 && version < 2
    ? 'needs version 2 of the file. Set "version" to 2.'
    : undefined;
}

function problemWithSource(from: string): string | undefined {
  const isPagePath =
    /\.mdx?$/.test(from) &&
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
