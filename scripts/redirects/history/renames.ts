/* Finds what became of the files that are gone since a git ref, whether or not git was told. */
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { groupBy } from '../../../eslint-plugin/common/collections.js';
import { memoizeEach } from '../../../eslint-plugin/common/memoize.js';
import { isPagePath, type Docs } from '../docs.js';
import { readBytes, type Disk } from '../files/disk.js';
import { frontMatterOf } from '../formats/front-matter.js';
import type { Past } from './past.js';

/** The share of their text that two pages must have in common, as in git. */
const MIN_SIMILARITY = 0.5;
const PHRASE_LENGTH = 3;
/** A phrase that this many new pages have tells none of them apart. */
const MAX_SHARERS = 200;

export type Renames = ReadonlyMap<string, string>;

interface Candidate {
  from: string;
  to: string;
  score: number;
}

/** The new path of each page that is gone from its old one. */
export const renamedPages = memoizeEach((docs: Docs, past: Past): Renames => {
  const old = new Set(past.pages);
  const gone = past.pages.filter((path) => !docs.pages.has(path));
  const added = new Set(
    [...docs.pages.keys()].filter((path) => !old.has(path) && !docs.guests.has(path)),
  );
  if (gone.length === 0 || added.size === 0) return new Map();

  // Git's record also knows a page that was renamed first and rewritten later.
  const origins = new Map<string, string>();
  for (const [from, to] of past.commit.renames()) {
    origins.set(to, origins.get(from) ?? from);
    origins.delete(from);
  }
  const recorded = [...origins]
    .filter(([to, from]) => added.has(to) && old.has(from) && !docs.pages.has(from))
    .map(([to, from]) => ({ from, to, score: MIN_SIMILARITY }));
  return pair([...similarPages(docs, past, gone, [...added]), ...recorded]);
});

/** The new path of each image or other file that is gone, where its bytes are the same. */
export function renamedFiles({ disk, site }: Docs, past: Past): Renames {
  const onlyIn = (own: Disk, other: Disk): string[] =>
    own.files
      .glob(own.root, ['**'])
      .filter((path) => !isPagePath(path, site) && !other.kindOf(path));
  const idOf = (path: string): string => past.commit.idOf(join(past.disk.root, path)) ?? '';
  const gone = groupBy(onlyIn(past.disk, disk).filter(idOf), idOf);
  const [anId] = gone.keys();
  if (anId === undefined) return new Map();

  const algorithm = anId.length === 40 ? 'sha1' : 'sha256';
  return pair(
    onlyIn(disk, past.disk).flatMap((to) =>
      (gone.get(blobIdOf(disk, to, algorithm)) ?? []).map((from) => ({ from, to, score: 1 })),
    ),
  );
}

function blobIdOf({ files, root }: Disk, path: string, algorithm: string): string {
  try {
    const bytes = readBytes(files, join(root, path));
    return createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  } catch {
    return '';
  }
}

function similarPages(docs: Docs, past: Past, gone: string[], added: string[]): Candidate[] {
  const phrases = new Map(added.map((path) => [path, phrasesOf(docs.pages.get(path)?.text ?? '')]));
  const sharers = groupBy(
    [...phrases].flatMap(([path, each]) => each.map((phrase) => ({ phrase, path }))),
    ({ phrase }) => phrase,
  );
  past.commit.prefetch?.(gone.map((path) => join(past.disk.root, path)));

  return gone.flatMap((from) => {
    const own = phrasesOf(textAt(past, from));
    const shared = new Map<string, number>();
    for (const phrase of own) {
      const pages = sharers.get(phrase) ?? [];
      if (pages.length > MAX_SHARERS) continue;
      for (const { path } of pages) shared.set(path, (shared.get(path) ?? 0) + 1);
    }
    return [...shared]
      .map(([to, common]) => {
        return { from, to, score: common / Math.max(own.length, phrases.get(to)?.length ?? 0) };
      })
      .filter(({ score }) => score >= MIN_SIMILARITY);
  });
}

function textAt({ disk }: Past, path: string): string {
  try {
    return disk.read(path).text;
  } catch {
    return '';
  }
}

/**
 * Each run of a few words, so that rewrapping changes nothing. Front matter is left out, since pages
 * often share it, and so are URLs, since a move changes them.
 */
function phrasesOf(text: string): string[] {
  const body = text.slice(frontMatterOf(text)?.bodyStart).trim() || text;
  const words = body.replace(/\]\([^()\s]*\)/g, ']').match(/\S+/g) ?? [];
  const starts = words.slice(0, Math.max(1, words.length - PHRASE_LENGTH + 1));
  return [
    ...new Set(starts.map((_, index) => words.slice(index, index + PHRASE_LENGTH).join(' '))),
  ];
}

/** Takes the best pairs first. Where two are as good, neither is taken: a guess could mislead. */
function pair(candidates: readonly Candidate[]): Renames {
  const rankOf = ({ from, to, score }: Candidate): number => score + sharedEnd(from, to) / 1e6;
  const byRank = [...groupBy(candidates, rankOf)].sort(([a], [b]) => b - a);
  const renames = new Map<string, string>();
  const settled = new Set<string>();
  for (const [, equals] of byRank) {
    const open = equals.filter(({ from, to }) => !settled.has(from) && !settled.has(to));
    const [byOld, byNew] = [groupBy(open, ({ from }) => from), groupBy(open, ({ to }) => to)];
    for (const { from, to } of open) {
      const rivals = [...(byOld.get(from) ?? []), ...(byNew.get(to) ?? [])];
      if (rivals.every((rival) => rival.from === from && rival.to === to)) renames.set(from, to);
      settled.add(from).add(to);
    }
  }
  return renames;
}

/** How many names two paths have in common at their ends. */
function sharedEnd(a: string, b: string): number {
  const [first, second] = [a.split('/').reverse(), b.split('/').reverse()];
  const index = first.findIndex((name, position) => name !== second[position]);
  return index < 0 ? first.length : index;
}
