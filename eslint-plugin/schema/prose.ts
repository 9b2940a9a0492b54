import { countAtOrBefore } from '../common/collections.js';
import type { Edit, Range } from '../syntax/types.js';

/** Stands in prose for a part that is interpolated or computed. */
export const UNKNOWN = '\uFFFC';

/** The text that string literals are written in. A GraphQL document is one. */
export interface ProseSource {
  readonly text: string;
  rangeOf(start: number, end: number): Range;
  edit(start: number, end: number, text: string): Edit | undefined;
}

/** A run of a literal's content in the source. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Matches this literal's escapes, and is global. Absent if it has none. */
  readonly escapes?: RegExp;
  /** Whether the literal would still end where it does, with this content and this insertion. */
  survives(content: string, inserted: string): boolean;
}

// Part of the text, from `offset` on. It has a `span` if it is a verbatim copy, and so can be edited.
interface Segment {
  readonly offset: number;
  readonly start: number;
  readonly end: number;
  readonly span?: Span;
}

/** A description or a reason: its text, however it is quoted, with the way back to the file. */
export class Prose {
  /** Decoded and trimmed. White space within it is as written. */
  readonly text: string;
  /** The white space before the first line of `text`. */
  readonly indent: string;
  private readonly segments: Segment[] = [];
  private readonly trimmed: number;

  constructor(
    private readonly source: ProseSource,
    /** The whole literal, or the opening of a heredoc. */
    readonly range: Range,
    parts: readonly (Span | typeof UNKNOWN)[],
  ) {
    let text = '';
    for (const part of parts) text += part === UNKNOWN ? UNKNOWN : this.decode(part, text.length);
    this.text = text.trim();
    this.trimmed = text.length - text.trimStart().length;
    this.indent = text.slice(text.lastIndexOf('\n', this.trimmed) + 1, this.trimmed);
  }

  /** Whether all of the text is known, so that a word that is not in it is surely missing. */
  get isKnown(): boolean {
    return !this.text.includes(UNKNOWN);
  }

  /** Where a known part of `text` lies in the file. */
  rangeOf(start: number, end: number): Range {
    const first = this.segmentAt(start);
    const last = this.segmentAt(end - 1);
    if (!first || !last) return this.range;
    return this.source.rangeOf(
      first.span ? this.offsetIn(first, start) : first.start,
      last.span ? this.offsetIn(last, end) : last.end,
    );
  }

  /** Replaces a part of `text`. Nothing, if that would cross or break an escape or a literal. */
  edit(start: number, end: number, inserted: string): Edit | undefined {
    const segment = this.segmentAt(start === end ? start - 1 : start);
    if (!segment) return undefined;
    const from = segment.span ? this.offsetIn(segment, start) : segment.end;
    const to = from + end - start;
    const span = segment.span ?? (start === end ? this.spanAfter(segment) : undefined);
    if (!span || to > segment.end) return undefined;
    const { text } = this.source;
    const content = text.slice(span.start, from) + inserted + text.slice(to, span.end);
    return span.survives(content, inserted) ? this.source.edit(from, to, inserted) : undefined;
  }

  private decode(span: Span, offset: number): string {
    const raw = this.source.text.slice(span.start, span.end);
    let text = '';
    let start = span.start;
    const append = (piece: string, end: number, verbatim?: Span): void => {
      this.segments.push({ offset: offset + text.length, start, end, span: verbatim });
      text += piece;
      start = end;
    };
    if (span.escapes && raw.includes('\\')) {
      for (const { 0: escape, index } of raw.matchAll(span.escapes)) {
        append(raw.slice(start - span.start, index), span.start + index, span);
        append(unescape(escape), start + escape.length);
      }
    }
    append(raw.slice(start - span.start), span.end, span);
    return text;
  }

  private segmentAt(index: number): Segment | undefined {
    if (this.text[index] === UNKNOWN) return undefined;
    if (this.segments.length === 1) return this.segments[0];
    const offsets = this.segments.map(({ offset }) => offset);
    return this.segments[countAtOrBefore(offsets, index + this.trimmed) - 1];
  }

  private offsetIn(segment: Segment, index: number): number {
    return segment.start + index + this.trimmed - segment.offset;
  }

  // A verbatim segment, if only an empty one, follows each escape.
  private spanAfter(escape: Segment): Span | undefined {
    return this.segments[this.segments.indexOf(escape) + 1]?.span;
  }
}

const NO_SOURCE: ProseSource = { text: '', rangeOf: () => [0, 0], edit: () => undefined };

/** Prose that is there, and of which nothing can be said. */
export const UNKNOWN_PROSE = new Prose(NO_SOURCE, [0, 0], [UNKNOWN]);

export function isMissing(prose: Prose | undefined): boolean {
  return !prose?.text;
}

// GraphQL and Ruby agree on all that matters to prose.
function unescape(escape: string): string {
  const body = escape.slice(1);
  if (/^[\r\n]/.test(body)) return '';
  if (/^[nr]$/.test(body)) return '\n';
  if (/^[fstv]$/.test(body)) return ' ';
  const hex = /^u\{?([\da-f]+)\}?$/i.exec(body)?.[1];
  if (hex) return String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff));
  return /^\w/.test(body) ? UNKNOWN : body;
}
