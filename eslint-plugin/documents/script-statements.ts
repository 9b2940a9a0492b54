import { countAtOrBefore } from '../common/collections.js';

const OPENERS = new Set(['import', 'export', 'const', 'async', 'function', 'class', '@']);
const CONTINUED = new Set(['export', 'default', 'async', 'as', '=', '.']);
const NAMING = new Set(['const', 'function', 'class']);
const MAX_PIECES = 8;
const MAX_PIECE_LENGTH = 50_000;

/** Where a module declares each name, so that one declaration of a huge file can be parsed alone. */
export class TopLevelStatements {
  private readonly starts: number[] = [];
  private readonly startsByName = new Map<string, number>();
  private previous = '';
  /** Whether the tokens since the latest start are all keywords. */
  private isInHead = false;

  constructor(private readonly script: string) {}

  /** Takes each token in turn, less comments and white space. */
  note(token: string, offset: number): void {
    const { previous } = this;
    this.previous = token;
    if (OPENERS.has(token) && !CONTINUED.has(previous) && this.isTopLevel(token, offset)) {
      this.starts.push(offset);
      this.isInHead = true;
    } else if (this.isInHead) {
      const name = token === 'default' || NAMING.has(previous) ? token : undefined;
      if (name && !this.startsByName.has(name))
        this.startsByName.set(name, this.starts.at(-1) ?? 0);
      this.isInHead = token === 'default' || OPENERS.has(token);
    }
  }

  /** Ever longer pieces of the text that start with a name's declaration. One should parse. */
  piecesDeclaring(name: string): string[] {
    const start = this.startsByName.get(name);
    if (start === undefined) return [];
    const next = countAtOrBefore(this.starts, start);
    return [...this.starts.slice(next, next + MAX_PIECES), this.script.length]
      .filter((end) => end - start <= MAX_PIECE_LENGTH)
      .map((end) => this.script.slice(start, end));
  }

  // Brackets cannot be counted, since JSX text may hide one. A statement at the top level starts a
  // line or follows another; generators indent some exports.
  private isTopLevel(token: string, offset: number): boolean {
    const before = this.script.slice(Math.max(offset - 2, 0), offset);
    return (
      token === 'export' || token === 'import' || token === '@' || /(?:^|[\r\n]|; ?)$/.test(before)
    );
  }
}
