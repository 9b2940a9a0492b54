import type { Location } from '@ruby/prism/src/deserialize.js';
import type { ProgramNode } from '@ruby/prism/src/nodes.js';
import { countAtOrBefore } from '../syntax/lines.js';
import type { Range } from '../syntax/types.js';
import { ParseError } from './parse-error.js';
import { runPrism } from './ruby-prism.js';
import type { Parsed } from './thin-parser.js';

export interface RubyTree {
  readonly program: ProgramNode;
  readonly text: string;
  /** Converts one of Prism's locations, which count UTF-8 bytes. */
  rangeOf(location: Location): Range;
}

/** Throws a `ParseError`. */
export function parseRuby(text: string): Parsed<RubyTree> {
  const { value: program, comments, errors } = runPrism(text);
  const offsetAt = offsetsIn(text);
  const rangeOf = ({ startOffset, length }: Location): Range => [
    offsetAt(startOffset),
    offsetAt(startOffset + length),
  ];
  const [error] = errors;
  if (error) throw new ParseError(error.message, text, offsetAt(error.location.startOffset));
  return {
    tree: { program, text, rangeOf },
    comments: comments
      .map(({ location }) => rangeOf(location))
      .filter(([start]) => text[start] === '#')
      .map(([start, end]) => [start, text[end - 1] === '\r' ? end - 1 : end]),
  };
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
