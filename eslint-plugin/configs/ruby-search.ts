import type { Linter } from 'eslint';
import { passOver } from '../parsers/deferred-parse.js';
import { rubyParser } from '../parsers/ruby.js';
import { mayHoldApi } from '../project/ownership/ruby-api.js';

// An API's classes may lie in any folder, so every Ruby file is brought in and most are passed over.
// A function in `files` could keep them out, but tools such as ESLint's config inspector take only
// globs. A processor could skip them, but would also skip a file for which the user sets a parser.

type Parser = Extract<Linter.Parser, { parseForESLint: unknown }>;

const searchingParser: Parser = {
  meta: rubyParser.meta,
  parseForESLint(text, options: { filePath?: string } = {}) {
    if (options.filePath && !mayHoldApi(options.filePath, text)) passOver(options.filePath);
    return (rubyParser as Parser).parseForESLint(text, options);
  },
};

export const RUBY_SEARCH = {
  files: ['**/*.rb'],
  ignores: ['**/vendor/{bundle,cache}/**', '**/db/{,*_}migrate/**', '**/*_spec.rb'],
  parser: searchingParser,
};
