import type { DocumentNode, GraphQLError, Location, NameNode, Token } from 'graphql';
import { Parser } from 'graphql/language/parser.js';
import type { Range } from '../syntax/types.js';
import { CommentSkippingLexer } from './graphql-lexer.js';
import { MAX_DEPTH, MAX_TOKENS } from './limits.js';
import { ParseError } from './parse-error.js';

/** A document whose nodes' `loc` holds `start` and `end`, and no tokens. */
export interface GraphQLTree extends DocumentNode {
  /** The `#` comments that are ESLint directives or imports, as ranges of the parsed text. */
  readonly comments: readonly Range[];
}

/**
 * graphql-js's parser, with limits on size and nesting, and content with an empty document. It lets go of
 * each token once read: on a large schema, keeping them takes more time than parsing.
 */
class LeanParser extends Parser {
  private depth = 0;
  private tokens = 0;

  parseTree(): GraphQLTree {
    const lexer = (this._lexer = new CommentSkippingLexer(this._lexer.source));
    const isEmpty = this._lexer.lookahead().kind === '<EOF>';
    if (isEmpty) this.advanceLexer();
    const definitions = isEmpty ? [] : this.parseDocument().definitions;
    return { kind: 'Document', definitions, comments: lexer.comments } as GraphQLTree;
  }

  override advanceLexer(): void {
    super.advanceLexer();
    const { lastToken, token, source, comments } = this._lexer as CommentSkippingLexer;
    (lastToken as { next: null }).next = null;
    (token as { prev: null }).prev = null;

    const { kind, start } = token;
    if (++this.tokens + comments.length > MAX_TOKENS) {
      const message = `There are more tokens than the limit of ${MAX_TOKENS.toLocaleString('en')}. Split the file.`;
      throw new ParseError(message, source.body, start);
    }
    if (kind === '}' || kind === ']') this.depth--;
    if ((kind === '{' || kind === '[') && ++this.depth > MAX_DEPTH) {
      const message = `Nesting is deeper than the limit of ${MAX_DEPTH} levels.`;
      throw new ParseError(message, source.body, start);
    }
  }

  // graphql 17 can pass arguments to a fragment. No rule reads them.
  override parseFragmentName(): NameNode {
    const isSpread = this._lexer.lastToken.kind === '...';
    const name = super.parseFragmentName();
    if (isSpread) this.parseArguments(false);
    return name;
  }

  override node<Node extends { loc?: Location }>({ start }: Token, node: Node): Node {
    node.loc = { start, end: this._lexer.lastToken.end } as Location;
    return node;
  }
}

// graphql-tag can be set to accept variables on fragments, and graphql 17 has the directives.
const SYNTAX = {
  allowLegacyFragmentVariables: true,
  experimentalDirectivesOnDirectiveDefinitions: true,
};

/** Parses operations and SDL alike. Throws a `ParseError`. */
export function parseGraphQL(text: string): GraphQLTree {
  if (text.length < MIN_KEPT_LENGTH) return parse(text);
  if (latest?.text !== text) latest = { text, tree: parse(text) };
  return latest.tree;
}

// A large file that is being linted is often the project's schema too.
const MIN_KEPT_LENGTH = 50_000;
let latest: { text: string; tree: GraphQLTree } | undefined;

function parse(text: string): GraphQLTree {
  try {
    return new LeanParser(text, SYNTAX).parseTree();
  } catch (error) {
    const offset = (error as GraphQLError).positions?.[0];
    if (offset === undefined) throw error;
    throw new ParseError((error as Error).message.replace(/^Syntax Error: /, ''), text, offset);
  }
}

/** For text whose faults are not ours to report: a template, or a file that another one imports. */
export function tryParseGraphQL(text: string): GraphQLTree | undefined {
  try {
    return parseGraphQL(text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
