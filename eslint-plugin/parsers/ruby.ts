import { parseRuby } from './ruby-syntax.js';
import { createThinParser } from './thin-parser.js';

export const {
  parser: rubyParser,
  hasRead: isReadAsRuby,
  treeOf: rubyTreeOf,
} = createThinParser('Ruby', parseRuby);
