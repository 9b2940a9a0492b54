import type { Linter } from 'eslint';
import { positionsIn } from '../syntax/lines.js';
import type { Range, SourceCode } from '../syntax/types.js';
import { VERSION } from '../version.js';
import { Attempt, defer } from './deferred-parse.js';
import { MAX_LENGTH } from './limits.js';
import { ParseError } from './parse-error.js';

type Language = keyof typeof MAX_LENGTH;

export interface Parsed<Tree> {
  readonly tree: Tree;
  /** Each `#` comment that may be a directive, from the `#` to the end of its line, the line break excluded. */
  readonly comments: Iterable<Range>;
}

export interface ThinParser<Tree> {
  readonly parser: Linter.Parser;
  /** Whether this is the file's parser. */
  hasRead(sourceCode: SourceCode): boolean;
  /** What `parse` gave for this file, if this is its parser and it parses. */
  treeOf(sourceCode: SourceCode): Tree | undefined;
}

// Left out, ESLint would copy the keys of every JavaScript node for each file's scope analysis.
const visitorKeys = { Program: ['body'] };

const MAX_DEFERRED_LENGTH = 2 * MAX_LENGTH.GraphQL;

const LINE_DIRECTIVE = /^#\s*eslint-disable-(?:next-)?line(?:\s|$)/;
const BLOCK_DIRECTIVE =
  /^#\s*eslint(?:-(?:disable|enable)(?:\s|$)|\s+["']?@?[\w/-]+\/[\w-]+["']?\s*:)/;

/**
 * Makes a language acceptable to ESLint. ESLint sees an empty program, so rules written for
 * JavaScript find nothing in it; ours ask for the real tree.
 */
export function createThinParser<Tree>(
  language: Language,
  parse: (text: string) => Parsed<Tree>,
): ThinParser<Tree> {
  const service = `guiderail${language}`;
  const attemptOf = ({ parserServices }: SourceCode): Attempt<Parsed<Tree>> | undefined =>
    (parserServices as Record<string, Attempt<Parsed<Tree>>> | undefined)?.[service];
  return {
    parser: {
      meta: { name: `guiderail/${language.toLowerCase()}`, version: VERSION },
      parseForESLint(given: string, options?: { filePath?: string }) {
        const text = restoreShebang(given);
        const attempt = new Attempt(() => {
          checkReadable(text, language);
          return parse(text);
        });
        // ESLint would index the lines of a text that it was not told to give up on.
        const isDeferred = text.length <= MAX_DEFERRED_LENGTH && defer(options?.filePath, attempt);
        if (!isDeferred && attempt.error) throw attempt.error;
        const comments = text.includes('eslint') ? attempt.result?.comments : undefined;
        const ast = emptyProgram(text, comments ?? []);
        return { ast, services: { [service]: attempt }, visitorKeys };
      },
    } as Linter.Parser,
    hasRead: (sourceCode) => attemptOf(sourceCode) !== undefined,
    treeOf: (sourceCode) => attemptOf(sourceCode)?.result?.tree,
  };
}

// ESLint turns a leading `#!` into `//` before any parser sees it. A `//` that no command
// follows is more likely the user's own mistake, and stays.
function restoreShebang(text: string): string {
  return text.replace(/^\/\/(?= ?\/|\S*ruby)/, '#!');
}

export function checkReadable(text: string, language: Language): void {
  if (text.length > MAX_LENGTH[language]) {
    const limit = MAX_LENGTH[language].toLocaleString('en');
    const message = `This file is longer than the limit of ${limit} characters for ${language}. Split it, or add it to "ignores".`;
    throw new ParseError(message, '', 0);
  }
  // ESLint decodes every file as UTF-8, which leaves a NUL beside each ASCII letter of UTF-16.
  if (text.slice(0, 8).includes('\0')) {
    const message = 'This file is saved as UTF-16, and ESLint reads only UTF-8. Save it as UTF-8.';
    throw new ParseError(message, '', 0);
  }
}

// Only directives are passed on: other plugins' rules would take any further comment for a `//`
// comment, and rewrite it.
function emptyProgram(text: string, comments: Iterable<Range>): object {
  const positionAt = positionsIn(text);
  const located = ([start, end]: Range): object => ({
    range: [start, end],
    loc: { start: positionAt(start), end: positionAt(end) },
  });
  const directives = [];
  for (const range of comments) {
    const comment = text.slice(...range);
    // ESLint honours file-wide directives in block comments only.
    const type = LINE_DIRECTIVE.test(comment) ? 'Line' : BLOCK_DIRECTIVE.test(comment) && 'Block';
    // ESLint before 9.10, and other plugins, take the value to start two characters in.
    const value = comment.replace(/^#\s?/, '');
    if (type) directives.push({ type, value, ...located(range) });
  }
  return {
    type: 'Program',
    sourceType: 'module',
    body: [],
    tokens: [],
    comments: directives,
    ...located([0, text.length]),
  };
}
