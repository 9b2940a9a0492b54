import type { Linter } from 'eslint';
import { positionsIn } from '../syntax/lines.js';
import type { Range, SourceCode } from '../syntax/types.js';
import { VERSION } from '../version.js';
import { MAX_LENGTH } from './limits.js';
import { ParseError } from './parse-error.js';

type Language = keyof typeof MAX_LENGTH;

export interface Parsed<Tree> {
  readonly tree: Tree;
  /** Each `#` comment, from the `#` to the end of its line, the line break excluded. */
  readonly comments: Iterable<Range>;
}

export interface ThinParser<Tree> {
  readonly parser: Linter.Parser;
  /** What `parse` gave for this file, if it was this parser that read it. */
  treeOf(sourceCode: SourceCode): Tree | undefined;
}

// Left out, ESLint would copy the keys of every JavaScript node for each file's scope analysis.
const visitorKeys = { Program: ['body'] };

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
  return {
    parser: {
      meta: { name: `guiderail/${language.toLowerCase()}`, version: VERSION },
      parseForESLint(given: string) {
        const text = restoreShebang(given);
        checkReadable(text, language);
        const { tree, comments } = parse(text);
        return { ast: emptyProgram(text, comments), services: { [service]: tree }, visitorKeys };
      },
    } as Linter.Parser,
    treeOf: ({ parserServices }) => (parserServices as Record<string, Tree> | undefined)?.[service],
  };
}

// ESLint turns a leading `#!` into `//` before any parser sees it. A `//` that no command
// follows is more likely the user's own mistake, and stays.
function restoreShebang(text: string): string {
  return text.replace(/^\/\/(?= ?\/|\S*ruby)/, '#!');
}

function checkReadable(text: string, language: Language): void {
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
    if (type) directives.push({ type, value: comment.slice(1), ...located(range) });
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
