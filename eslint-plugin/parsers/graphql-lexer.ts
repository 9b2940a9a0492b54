import type { Source, Token } from 'graphql';
import { Lexer } from 'graphql/language/lexer.js';
import type { Range } from '../syntax/types.js';

const NEXT_COMMENT = /[ \t\r\n,\uFEFF]*(#[^\r\n]*)/y;
const FRONT_MATTER = /^---\r?\n[^]*?\n---(?=\r?\n)/;
const HAS_MEANING = /^#\s*(?:eslint|import)\b/;

/** Steps over comments, of which graphql-js would make a chain of tokens, a few hundred bytes each. */
export class CommentSkippingLexer extends Lexer {
  /** The comments that are directives or imports. */
  readonly comments: Range[] = [];
  private nextHash: number;

  constructor(source: Source) {
    super(source);
    this.nextHash = source.body.indexOf('#');
    // Content systems put YAML before a stored query.
    (this.token as { end: number }).end = FRONT_MATTER.exec(source.body)?.[0].length ?? 0;
  }

  override lookahead(): Token {
    const token = this.token as { end: number; next: Token | null };
    if (token.next || this.nextHash === -1) return super.lookahead();
    // The lexer reads on from the end of its current token.
    const { end } = token;
    token.end = this.endOfCommentsAt(end);
    const next = super.lookahead();
    token.end = end;
    return next;
  }

  private endOfCommentsAt(start: number): number {
    const { body } = this.source;
    let end = start;
    NEXT_COMMENT.lastIndex = start;
    for (let match; (match = NEXT_COMMENT.exec(body));) {
      const comment = match[1] as string;
      end = NEXT_COMMENT.lastIndex;
      if (HAS_MEANING.test(comment)) this.comments.push([end - comment.length, end]);
    }
    if (this.nextHash < end) this.nextHash = body.indexOf('#', end);
    return end;
  }
}
