import { isUtf8 } from 'node:buffer';
import { countAtOrBefore } from '../../../eslint-plugin/common/collections.js';
import { memoize } from '../../../eslint-plugin/common/memoize.js';
import type { Range, TextFile } from '../../../eslint-plugin/common/text-file.js';

export interface Edit {
  range: Range;
  text: string;
}

/** A decoded file, with what it takes to write the same bytes back. */
const BYTE_ORDER_MARK = '\uFEFF';

export function decode(path: string, bytes: Buffer): TextFile {
  const encoding = encodingOf(bytes);
  const text =
    encoding === 'utf16be'
      ? Buffer.from(bytes).swap16().toString('utf16le')
      : bytes.toString(encoding);
  if (text.slice(0, 4).includes('\0')) throw new Error('it is UTF-32 or binary. Save it as UTF-8');
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { path, text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
}

export function encode({ text, encoding, hasByteOrderMark }: TextFile): Buffer {
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === 'utf16be') return Buffer.from(marked, 'utf16le').swap16();
  return Buffer.from(marked, encoding);
}

function encodingOf(bytes: Buffer): TextFile['encoding'] {
  const [first, second] = bytes;
  const isLittleEndian = second === 0 || (first === 0xff && second === 0xfe);
  const isBigEndian = first === 0 || (first === 0xfe && second === 0xff);
  // Latin-1 maps every byte to a character, so a file in any code page survives an edit.
  if (!isLittleEndian && !isBigEndian) return isUtf8(bytes) ? 'utf8' : 'latin1';
  if (bytes.length % 2 === 1) throw new Error('it is UTF-16 that was cut short. Save it as UTF-8');
  return isLittleEndian ? 'utf16le' : 'utf16be';
}

export function newFile(path: string, text: string): TextFile {
  return { path, text, encoding: 'utf8', hasByteOrderMark: false };
}

export function applyEdits(file: TextFile, edits: readonly Edit[]): TextFile {
  let text = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0])) {
    text += file.text.slice(copied, edit.range[0]) + edit.text;
    copied = edit.range[1];
  }
  return { ...file, text: text + file.text.slice(copied) };
}

/** Gives new text the line endings of the file that it goes into. */
export function withLineEndingsOf(file: TextFile, text: string): string {
  return text.replaceAll('\n', /\r\n?|\n/.exec(file.text)?.[0] ?? '\n');
}

const lineStartsOf = memoize(({ text }: TextFile) => [
  0,
  ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
]);

export function positionAt(file: TextFile, offset: number): { line: number; column: number } {
  const starts = lineStartsOf(file);
  const index = countAtOrBefore(starts, offset) - 1;
  return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
}
