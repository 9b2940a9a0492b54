import type { DocumentNode, GraphQLError, Token } from 'graphql';
import { Parser } from 'graphql/language/parser.js';
import type { Range } from '../syntax/types.js';
import { MAX_DEPTH } from './limits.js';
import { ParseError } from './parse-error.js';

/** graphql-js's parser, with a limit on nesting, and content with a document that holds nothing. */
class BoundedParser extends Parser {
  private depth = 0;

  override advanceLexer(): void {
    super.advanceLexer();
    const { kind, start } = this._lexer.token;
    if (kind === '}' || kind === ']') this.depth--;
    if ((kind === '{' || kind === '[') && ++this.depth > MAX_DEPTH) {
      const message = `Nesting is deeper than the limit of ${MAX_DEPTH} levels.`;
      throw new ParseError(message, this._lexer.source.body, start);
    }
  }

  override parseDocument(): DocumentNode {
    const start = this._lexer.token;
    if (this._lexer.lookahead().kind !== '<EOF>') return super.parseDocument();
    this.advanceLexer();
    this.advanceLexer();
    return this.node(start, { kind: 'Document', definitions: [] } as DocumentNode);
  }
}

/** Parses operations and SDL alike. Throws a `ParseError`. */
export function parseGraphQL(text: string): DocumentNode {
  try {
    // Apollo's and GitLab's loaders accept variables on fragments.
    return new BoundedParser(text, { allowLegacyFragmentVariables: true }).parseDocument();
  } catch (error) {
    const offset = (error as GraphQLError).positions?.[0];
    if (offset === undefined) throw error;
    throw new ParseError((error as Error).message.replace(/^Syntax Error: /, ''), text, offset);
  }
}

/** The document's `#` comments, as ranges of the parsed text. */
export function* commentsOf(document: DocumentNode): Generator<Range> {
  for (let token: Token | null = document.loc?.startToken ?? null; token; token = token.next) {
    if (token.kind === 'Comment') yield [token.start, token.end];
  }
}

/** For text whose faults are not ours to report: a template, or a file that another one imports. */
export function tryParseGraphQL(text: string): DocumentNode | undefined {
  try {
    return parseGraphQL(text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
