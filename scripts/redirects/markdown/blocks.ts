import { frontMatterOf } from '../formats/front-matter.js';
import { indexAt, type TextFile } from '../formats/text-file.js';
import { memoize } from '../memoize.js';
import { parse, rangeOf } from './parse.js';

/** Whose Markdown the pages are written in. */
export type Flavor = 'github' | 'vitepress';

/** A part of a page that parses alone as it does in the page. */
export interface Block {
  start: number;
  /** As long as the page's own text, but with syntax that remark lacks spelled as CommonMark. */
  markdown: string;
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
  const { markdown, starts } = outlineOf(file, flavor);
  const inBody = offsets.filter((offset) => offset >= (starts[0] ?? Infinity));
  return [...new Set(inBody.map((offset) => indexAt(starts, offset)))]
    .sort((a, b) => a - b)
    .map((index) => ({
      start: starts[index] ?? 0,
      markdown: markdown.slice(starts[index], starts[index + 1]),
    }));
}

const outlineOf = memoize(({ text }: TextFile, flavor: Flavor) => {
  const markdown = asCommonMark(text, flavor);
  const starts: number[] = [];
  let start = frontMatterOf(text)?.bodyStart ?? 0;
  while (start < markdown.length) {
    starts.push(start);
    start = endOfFence(markdown, start) ?? endOfBlock(markdown, start);
  }
  return { markdown, starts };
});

function asCommonMark(text: string, flavor: Flavor): string {
  const markdown = text
    .replace(/\r(?!\n)/g, '\n')
    // A footnote holds its text as a list item does.
    .replace(/^\[\^[^\]\s]+\]:/gm, (label) => '-   '.padEnd(label.length, 'x'));
  if (flavor === 'github') return markdown;
  // Like a heading, a container's marker or a snippet is a block of one line.
  return markdown.replace(
    /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(:{3,}|<<<)/gm,
    (_, prefix: string, marker: string) => prefix + '#'.padEnd(marker.length),
  );
}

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

function staysOpen(block: string): boolean {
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
