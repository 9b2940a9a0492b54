import { MAX_DEPTH } from '../limits.js';

const DEEP_CONTAINERS = new RegExp(
  String.raw`^(?:[ \t]*(?:>(?=[ \t>])|[-*+](?=[ \t])|\d{1,9}[.)](?=[ \t]))){${MAX_DEPTH},}`,
  'm',
);

/** Whether quotes, lists or brackets nest so deep that the parser would take minutes. */
export function nestsTooDeep(markdown: string): boolean {
  if (DEEP_CONTAINERS.test(markdown)) return true;
  let depth = 0;
  for (const [token] of markdown.matchAll(/[[\]]|\n[ \t]*\r?\n/g)) {
    if (token === '[') depth += 1;
    else if (token !== ']') depth = 0;
    else if (depth > MAX_DEPTH) return true;
    else depth = Math.max(depth - 1, 0);
  }
  return false;
}
