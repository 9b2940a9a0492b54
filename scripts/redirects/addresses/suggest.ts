import { distance } from 'fastest-levenshtein';
import { posix } from 'node:path';
import { groupBy } from '../../../eslint-plugin/common/collections.js';
import { memoize } from '../../../eslint-plugin/common/memoize.js';
import type { Docs } from '../docs.js';
import { isPageLike, pageAt, type Target } from './target.js';

/** The edits in a slip of the keyboard, such as two letters swapped. */
const SLIP = 2;

/** The candidate that is fewest edits from `wanted`, if it is near enough to be what was meant. */
export function nearest(
  wanted: string,
  candidates: Iterable<string>,
  maxEdits = Math.max(SLIP, Math.floor(posix.basename(wanted).length * 0.4)),
): string | undefined {
  const lowered = wanted.toLowerCase();
  let best: string | undefined;
  // A short name is within two edits of any other.
  let limit =
    maxEdits === Infinity
      ? maxEdits
      : Math.min(maxEdits + 1, Math.max(posix.basename(wanted).length, 2));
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
  if (!isPageLike(path)) {
    const folder = posix.dirname(path);
    const name = nearest(posix.basename(path), docs.disk.namesIn(folder));
    if (name) return { ...pageAt(posix.join(folder, name)), kind: 'file' };
  }

  const wanted = nameOf(path);
  const { byFolder, byName } = indexOf(docs);
  const pick = (pages: string[] = [], maxEdits?: number): string | undefined => {
    const named = new Map(
      pages.filter((page) => page !== except).map((page) => [nameOf(page), page]),
    );
    return named.get(nearest(wanted, named.keys(), maxEdits) ?? '');
  };
  const siblings = byFolder.get(posix.dirname(wanted).toLowerCase());
  const namesakes = byName.get(posix.basename(wanted).toLowerCase());
  const page = pick(siblings, SLIP) ?? pick(namesakes, Infinity) ?? pick(siblings);
  return page === undefined ? undefined : pageAt(page);
}

/** Only siblings and namesakes are compared, or many dead links would cost quadratic time. */
const indexOf = memoize(({ addresses, pages }: Docs) => {
  const paths = [...addresses.values()].filter((path) => pages.has(path));
  return {
    byFolder: groupBy(paths, (page) => posix.dirname(nameOf(page).toLowerCase())),
    byName: groupBy(paths, (page) => posix.basename(nameOf(page).toLowerCase())),
  };
});

/** A page's path without what a link may leave out. */
function nameOf(path: string): string {
  return path.replace(/(?:\/(?:_?index|README))?\.(?:mdx?|html)$/i, '');
}
