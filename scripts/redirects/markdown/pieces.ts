/*
 * The parser takes quadratic time on one very long paragraph or list. Such a block is parsed in
 * pieces. No paragraph that a person writes is long enough to be cut.
 */

const LONG_BLOCK = 8000;
const PIECE = 2000;
/** The marks that the parser may have to pair with any other in their paragraph. */
const COSTLY = /[*_`[\]]|<[!?]|^>/gm;
const MANY_MARKS = 200;

const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/;
const RAW_HTML = /^[ \t>]*<(!--|\?|!\[CDATA\[|script|pre|style|textarea)/i;
const RAW_HTML_ENDS: Record<string, string> = { '!--': '-->', '?': '?>', '![cdata[': ']]>' };
const STARTS_AFRESH = /^[ \t>]*(?:$|[-*+] |\d+[.)] |#+ |\|)/;
const TOP_LEVEL_ITEM = /^(?:[-*+] |\d+[.)] |#+ )/;

/** The offsets at which to cut a block, in order. Code and comments are never cut. */
export function cutsIn(block: string): number[] {
  if (block.length < LONG_BLOCK) return [];
  const cuts: number[] = [];
  let paragraph = 0;
  let closer: string | undefined;
  const endParagraph = (end: number): void => {
    const isLong = end - paragraph > LONG_BLOCK;
    if (isLong && (block.slice(paragraph, end).match(COSTLY)?.length ?? 0) > MANY_MARKS) {
      for (let cut = paragraph + PIECE; cut < end; cut += PIECE) cuts.push(cutNear(block, cut));
    }
    paragraph = end;
  };

  for (const { 0: line, index } of block.matchAll(/^.*$/gm)) {
    const opened = closer === undefined ? closerFor(line) : undefined;
    if (closer !== undefined || opened !== undefined) {
      endParagraph(index);
      paragraph = index + line.length;
      closer ??= opened;
      if (closer && isClosedBy(line, closer, opened !== undefined)) closer = undefined;
    } else if (STARTS_AFRESH.test(line)) {
      endParagraph(index);
      if (TOP_LEVEL_ITEM.test(line) && index - (cuts.at(-1) ?? 0) > LONG_BLOCK) cuts.push(index);
    }
  }
  endParagraph(block.length);
  return cuts;
}

/** What ends the code or the HTML that a line opens, if it opens any. */
function closerFor(line: string): string | undefined {
  const tag = RAW_HTML.exec(line)?.[1]?.toLowerCase();
  return tag ? (RAW_HTML_ENDS[tag] ?? `</${tag}>`) : FENCE.exec(line)?.[1];
}

function isClosedBy(text: string, closer: string, isFirstLine: boolean): boolean {
  if (!/^[`~]/.test(closer)) return text.toLowerCase().includes(closer);
  return !isFirstLine && text.replace(/^[ \t>]*/, '').startsWith(closer);
}

/** At the start of a line if one is near, else of a word, so that a link is seldom cut in two. */
function cutNear(block: string, offset: number): number {
  const before = block.slice(offset - PIECE / 2, offset);
  const index = before.includes('\n') ? before.lastIndexOf('\n') : before.lastIndexOf(' ');
  return index < 0 ? offset : offset - before.length + index + 1;
}
