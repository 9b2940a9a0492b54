import type { Location, ParseResult } from '@ruby/prism/src/deserialize.js';
import type { ProgramNode } from '@ruby/prism/src/nodes.js';
import { countAtOrBefore } from '../common/collections.js';
import type { Range } from '../syntax/types.js';
import { MAX_DEPTH } from './limits.js';
import { ParseError } from './parse-error.js';
import { findEndlessRun, findTooDeep, MAX_RUN } from './ruby-limits.js';
import { runPrism } from './ruby-prism.js';
import type { Parsed } from './thin-parser.js';

export interface RubyTree {
  readonly program: ProgramNode;
  readonly text: string;
  /** Converts one of Prism's locations, which count UTF-8 bytes. */
  rangeOf(location: Location): Range;
}

const BARE_CR = 'Lines end in CR alone, which Ruby does not accept. Save the file with LF or CRLF.';
const TOO_DEEP = `Nesting is deeper than the limit of ${MAX_DEPTH} levels.`;
const TOO_LONG = `A number or a chain of conditions is longer than the limit of ${MAX_RUN} digits or terms.`;
const TOO_DEEP_OR_LONG = `Nesting is deeper than the limit of ${MAX_DEPTH} levels, or a chain of calls, operators or branches is too long to parse.`;

/** Throws a `ParseError`. */
export function parseRuby(text: string): Parsed<RubyTree> {
  const { value: program, comments, errors } = runGuarded(text);
  const offsetAt = offsetsIn(text);
  const rangeOf = ({ startOffset, length }: Location): Range => [
    offsetAt(startOffset),
    offsetAt(startOffset + length),
  ];
  const fail = (message: string, { startOffset }: Location): never => {
    throw new ParseError(message, text, offsetAt(startOffset));
  };
  const [error] = errors;
  if (error) fail(asSentence(error.message), error.location);
  const tooDeep = findTooDeep(program, text);
  if (tooDeep) fail(TOO_DEEP, tooDeep.location);
  return {
    tree: { program, text, rangeOf },
    comments: comments
      .map(({ location }) => rangeOf(location))
      .filter(([start]) => text[start] === '#')
      .map(([start, end]) => [start, text[end - 1] === '\r' ? end - 1 : end]),
  };
}

function runGuarded(text: string): ParseResult {
  // Ruby would read one long line, and after a first comment find nothing in it.
  if (text.includes('\r') && !text.includes('\n')) throw new ParseError(BARE_CR, text, 0);
  const endless = findEndlessRun(text);
  if (endless !== undefined) throw new ParseError(TOO_LONG, text, endless);
  try {
    return runPrism(text);
  } catch (error) {
    const message = /call stack|too much recursion/i.test(String(error))
      ? TOO_DEEP_OR_LONG
      : `The Ruby parser failed: ${(error as Error).message}`;
    throw new ParseError(message, text, 0);
  }
}

function asSentence(message: string): string {
  return message.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/(?<![.?!])$/, '.');
}

/** Returns a converter from offsets in the UTF-8 form of `text` to offsets in `text`. */
function offsetsIn(text: string): (byte: number) => number {
  // For each character outside ASCII: the byte after it, and how far bytes are ahead by then.
  const ends: number[] = [];
  const leads: number[] = [];
  let lead = 0;
  for (const { 0: character, index } of text.matchAll(/\P{ASCII}/gu)) {
    lead += character.charCodeAt(0) < 0x800 ? 1 : 2;
    ends.push(index + character.length + lead);
    leads.push(lead);
  }
  if (lead === 0) return (byte) => byte;
  return (byte) => byte - (leads[countAtOrBefore(ends, byte) - 1] ?? 0);
}
