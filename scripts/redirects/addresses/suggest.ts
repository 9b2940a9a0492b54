import { posix } from 'node:path';
import { distance } from 'fastest-levenshtein';
import type { Docs } from '../collect.js';
import { pageAt } from './spell.js';
import type { Target } from './resolve.js';

/** The candidate that is fewest edits from `wanted`, if it is near enough to be what was meant. */
export function nearest(wanted: string, candidates: Iterable<string>): string | undefined {
  const lowered = wanted.toLowerCase();
  let best: string | undefined;
  let limit = Math.max(2, posix.basename(wanted).length * 0.4) + 0.1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= limit) continue;
    const edits = distance(lowered, candidate.toLowerCase());
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best;
}

/** What a missing path most likely means: a misspelled name, or the same name in another folder. */
export function nearestTarget(docs: Docs, missing: string, except?: string): Target | undefined {
  const path = missing.replaceAll('\\', '/');
  if (/\.(?!md$|html$)[a-z]\w{1,3}$/.test(path)) {
    const folder = posix.dirname(path);
    const name = nearest(posix.basename(path), docs.disk.namesIn(folder));
    if (name) return { ...pageAt(posix.join(folder, name)), kind: 'file' };
  }

  const wanted = nameOf(path);
  const pages = new Map<string, string>();
  for (const page of docs.pages.keys()) if (page !== except) pages.set(nameOf(page), page);
  const namesakes = [...pages.keys()]
    .filter((name) => posix.basename(name) === posix.basename(wanted))
    .sort((a, b) => distance(a, wanted) - distance(b, wanted));
  const misspelled = nearest(wanted, pages.keys());
  const isSlip = misspelled !== undefined && posix.dirname(misspelled) === posix.dirname(wanted);
  const isCloser = isSlip && distance(misspelled.toLowerCase(), wanted.toLowerCase()) <= 2;
  const page = pages.get((isCloser ? misspelled : (namesakes[0] ?? misspelled)) ?? '');
  return page === undefined ? undefined : pageAt(page);
}

function nameOf(path: string): string {
  return path.replace(/(?:\/(?:_?index|README))?\.(?:md|html)$/i, '');
}
