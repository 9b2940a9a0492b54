import { countAtOrBefore } from '../../../eslint-plugin/common/collections.js';
import { memoizeEach } from '../../../eslint-plugin/common/memoize.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { frontMatterOf } from '../formats/front-matter.js';
import { asCommonMark, dialectOf, type Dialect, type Flavor } from './dialect.js';
import { parse, rangeOf } from './parse.js';
import { cutsIn } from './pieces.js';

/** A part of a page that parses alone as it does in the page. */
export interface Block {
  start: number;
  /** As long as the page's own text, but with syntax that remark lacks spelled as CommonMark. */
  markdown: string;
  dialect: Dialect;
}

const TOP_LEVEL_FENCE = /(`{3,})[^`\n]*$|(~{3,})/my;
/** What may start a fence or HTML that runs on past a blank line. */
const OPENER = /^ {0,3}(?:```|~~~|<[!?]|<(?:script|pre|style|textarea))/im;

/**
 * The blocks that hold any of the offsets, in order. Parsing is nearly all of a run's time, so
 * callers search the raw text for what may matter, and parse only these.
 */
export function blocksAt(file: TextFile, flavor: Flavor, offsets: readonly number[]): Block[] {
  if (offsets.length === 0) return [];
  const dialect = dialectOf(file.path, flavor);
  const { markdown, starts } = outlineOf(file, dialect);
  const inBody = offsets.filter((offset) => offset >= (starts[0] ?? Infinity));
  return [...new Set(inBody.map((offset) => countAtOrBefore(starts, offset) - 1))]
    .sort((a, b) => a - b)
    .map((index) => ({
      start: starts[index] ?? 0,
      markdown: markdown.slice(starts[index], starts[index + 1]),
      dialect,
    }));
}

const outlineOf = memoizeEach(({ text }: TextFile, dialect: Dialect) => {
  const markdown = asCommonMark(text, dialect);
  const starts: number[] = [];
  let start = frontMatterOf(text)?.bodyStart ?? 0;
  while (start < markdown.length) {
    starts.push(start);
    const fenceEnd = endOfFence(markdown, start);
    const end = fenceEnd ?? endOfBlock(markdown, start);
    if (!fenceEnd) for (const cut of cutsIn(markdown.slice(start, end))) starts.push(start + cut);
    start = end;
  }
  return { markdown, starts };
});

function endOfFence(markdown: string, start: number): number | undefined {
  TOP_LEVEL_FENCE.lastIndex = start;
  const opening = TOP_LEVEL_FENCE.exec(markdown);
  const fence = opening?.[1] ?? opening?.[2];
  if (!fence) return undefined;
  const closing = new RegExp(String.raw`\n {0,3}${fence[0]}{${fence.length},}[ \t]*\r?\n`, 'g');
  return endOfMatch(closing, markdown, start);
}

/** An unindented line after a blank one starts afresh, unless a fence or HTML is still open. */
function endOfBlock(markdown: string, start: number): number {
  const nextBreak = (from: number): number =>
    endOfMatch(/\n[ \t]*\r?\n(?=[^ \t\r\n])/g, markdown, from);

  let end = nextBreak(start);
  // Doubling keeps the work linear when something stays open for long.
  while (end < markdown.length && staysOpen(markdown.slice(start, end))) {
    end = nextBreak(end + (end - start));
  }
  return end;
}

function staysOpen(whole: string): boolean {
  const block = whole.slice(cutsIn(whole).at(-1));
  if (!OPENER.test(block) || isOneList(block)) return false;
  const last = parse(`${block}x`).children.at(-1);
  return last !== undefined && rangeOf(last)[0] < block.length;
}

/** Whether all lines are list items, or indented into them: what opens there also ends there. */
function isOneList(block: string): boolean {
  let indent = Infinity;
  for (const line of block.split('\n')) {
    const marker = /^(?:[-*+]|1\.) (?=[^\s*-])/.exec(line);
    if (marker) indent = marker[0].length;
    else if (/[^ \r]/.test(line.slice(0, indent))) return false;
  }
  return true;
}

function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}
