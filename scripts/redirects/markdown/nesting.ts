import { MAX_DEPTH } from '../limits.js';

const DEEP_CONTAINERS = new RegExp(
  String.raw`^(?:[ \t]*(?:>(?=[ \t>])|[-*+](?=[ \t])|\d{1,9}[.)](?=[ \t]))){${MAX_DEPTH},}`,
  'm',
);

/** Each matches an opening mark, a closing mark, or the blank line that ends a paragraph. */
const PAIRS = [/(\[)|(\])|\n\r?\n/g, /(\s[*_]+(?=[^\s*_]))|([^\s*_][*_]+(?!\S))|\n\r?\n/g];

/** Whether quotes, lists, brackets or emphasis nest so deep that the parser would take minutes. */
export function nestsTooDeep(markdown: string): boolean {
  return DEEP_CONTAINERS.test(markdown) || PAIRS.some((marks) => hasDeepPairs(markdown, marks));
}

/** Marks that are never closed do not count: a pasted log can be full of them. */
function hasDeepPairs(markdown: string, marks: RegExp): boolean {
  let depthsInside: number[] = [];
  for (const [, opening, closing] of markdown.matchAll(marks)) {
    if (opening) {
      depthsInside.push(0);
    } else if (closing) {
      const depth = (depthsInside.pop() ?? 0) + 1;
      if (depth > MAX_DEPTH) return true;
      const outer = depthsInside.pop();
      if (outer !== undefined) depthsInside.push(Math.max(outer, depth));
    } else {
      depthsInside = [];
    }
  }
  return false;
}
