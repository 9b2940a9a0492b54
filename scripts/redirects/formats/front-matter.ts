import type { Range } from '../../../eslint-plugin/common/text-file.js';

export interface FrontMatter {
  /** The lines between the two fences. */
  range: Range;
  bodyStart: number;
}

/** A top-level key and its value. */
export interface Field {
  /** Undefined where the value is a list, a map or a string that is not closed. */
  value: string | undefined;
  /** The value as written, with its quotes. */
  range: Range;
  /** From the key to the end of the value. */
  entry: Range;
}

export function frontMatterOf(text: string): FrontMatter | undefined {
  const match = /^(---[ \t]*(?:\r\n?|\n))([^]*?)(?<=[\r\n])---[ \t]*(?:\r\n?|\n|$)/d.exec(text);
  const range = match?.indices?.[2];
  return match && range ? { range, bodyStart: match[0].length } : undefined;
}

/**
 * Every use of a key. A YAML parser would not do here: it gives no positions to edit at, and
 * refuses a whole page for a fault in some other key that site generators let pass.
 */
export function fieldsOf(text: string, { range }: FrontMatter, key: string): Field[] {
  const yaml = text.slice(...range);
  const indent = /^ *(?=[^\s#])/m.exec(yaml)?.[0] ?? '';
  const continuation = String.raw`(?:[\r\n]+${indent}(?:[ \t]|- ).*)*`;
  const entries = new RegExp(String.raw`^${indent}(["']?)${key}\1[ \t]*:(.*${continuation})`, 'gm');

  return Array.from(yaml.matchAll(entries), ({ 0: entry, 2: rest = '', index }) => {
    const written = rest.replace(/^(?:\s+(?:#.*)?)+/, '');
    const start = range[0] + index + entry.length - written.length;
    const { value, length } = readScalar(written);
    return { value, range: [start, start + length], entry: [range[0] + index, start + length] };
  });
}

function readScalar(written: string): { value: string | undefined; length: number } {
  const scalar = /^(?:'(?:[^']|'')*'|"(?:[^"\\]|\\[^])*")(?=\s+#|\s*$)/.exec(written)?.[0];
  if (scalar) return { value: unquote(foldLines(scalar)), length: scalar.length };

  const plain = (written.split(/\s#/)[0] ?? '').trimEnd();
  if (/^(?:["'[{]|-\s)|:\s/.test(plain)) return { value: undefined, length: plain.length };
  const value = foldLines(plain.replace(/^[>|][+-]?\s/, ''));
  return { value: /^(?:~|null)$/.test(value) ? '' : value.trim(), length: plain.length };
}

function foldLines(text: string): string {
  return text.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? ' ' : space));
}

function unquote(scalar: string): string | undefined {
  if (scalar.startsWith("'")) return scalar.slice(1, -1).replaceAll("''", "'").trim();
  try {
    return (JSON.parse(scalar) as string).trim();
  } catch {
    return undefined;
  }
}

/** Writes a string, in the style of the scalar that it replaces where that style can hold it. */
export function writeScalar(value: string, like = "'"): string {
  if (like.startsWith('"')) return JSON.stringify(value);
  const isPlain = /^[\p{L}./]/u.test(like) && /^[\p{L}./][^\s'",[\]{}]*[^\s:,[\]{}]$/u.test(value);
  return isPlain ? value : `'${value.replaceAll("'", "''")}'`;
}
