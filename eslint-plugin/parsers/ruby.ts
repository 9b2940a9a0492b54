import { checkReadable, createThinParser, type Parsed } from './thin-parser.js';
import { parseRuby, type RubyTree } from './ruby-syntax.js';

// ESLint and the index of a server share their trees, so that no file is parsed for each of them.
const kept = new Map<string, Parsed<RubyTree>>();
let latest: Parsed<RubyTree> | undefined;

export const {
  parser: rubyParser,
  hasRead: isReadAsRuby,
  treeOf: rubyTreeOf,
} = createThinParser('Ruby', (text) => (latest = kept.get(text) ?? parseRuby(text)));

/** Parses a text, and keeps the tree until `releaseRuby`. Throws a `ParseError`. */
export function keepRuby(text: string): RubyTree {
  checkReadable(text, 'Ruby');
  const parsed = kept.get(text) ?? (latest?.tree.text === text ? latest : parseRuby(text));
  kept.set(text, parsed);
  return parsed.tree;
}

export function releaseRuby(text: string): void {
  kept.delete(text);
}
