import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, Refusal } from '../../../eslint-plugin/common/errors.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { redirectAt } from '../addresses/follow.js';
import { resolve } from '../addresses/resolve.js';
import { joinQueries } from '../addresses/url.js';
import type { Docs } from '../docs.js';
import type { BinaryFile, Change } from '../files/write.js';
import type { Day } from '../formats/dates.js';
import { keyOf, problemWithTarget } from '../formats/redirect.js';
import { withEntries } from './entries.js';
import { docsAfter, needsStub, targetAfter } from './future.js';
import { noteLimits } from './move-notes.js';
import { listMoves, pageToMove, type Move, type Moves } from './moves.js';
import { Draft, type Plan } from './plan.js';
import { repointConfig } from './repoint-config.js';
import { repointAll, type Repointing, type Retarget } from './repoint.js';
import { noteAddresses, noteLoaders, repointScript, scriptsOf } from './scripts.js';
import { stubForPage, stubForUrl } from './stubs.js';

/** Moves pages, files and folders within the docs, repoints what led to them, and leaves stubs. */
export function planMove(docs: Docs, requests: readonly Move[], today: Day): Plan {
  const moves = listMoves(docs, requests);
  const future = docsAfter(docs, moves);
  const arrivals = new Set(moves.files.values());
  const repointing: Repointing = {
    docs,
    future,
    moves: moves.files,
    retarget: (target, { origin }) => targetAfter(docs, moves, target, origin),
    skips: (path) => arrivals.has(path),
  };
  const draft = new Draft();
  repointAll(repointing, draft);
  repointConfig(repointing, draft, moves.files);
  const scripts = repointScripts(repointing, moves, draft);
  noteLimits(docs, moves, draft);

  const steps = Array.from(moves.files, ([from, to]): [Change, Change] => {
    const text = docs.pages.get(from) ?? scripts.get(from);
    const before = text ?? readBinary(docs, from);
    const after = { ...(text ? draft.take(text) : before), path: to };
    const stub =
      text && needsStub(docs, from, to) ? stubForPage(future, text, to, today) : undefined;
    return [
      { path: to, before: docs.pages.get(to), after, movedFrom: from },
      { path: from, before, after: stub },
    ];
  });
  const { changes, notes } = draft.toPlan(docs.root);
  // The old files go last, so that each text is on disk at every moment.
  return {
    changes: [
      ...steps.map(([arrival]) => arrival),
      ...withEntriesMoved(docs, changes, moves),
      ...steps.map(([, departure]) => departure),
    ],
    notes,
  };
}

/** Makes a page a stub for another site. Its text has nowhere to go, so it stays as the body. */
export function planMoveToUrl(docs: Docs, from: string, url: string, today: Day): Plan {
  const page = pageToMove(docs, from);
  const problem = problemWithTarget(url);
  if (problem) throw new Refusal(`"${url}" ${problem}`);

  const site = resolve(docs, from, url);
  const retarget: Retarget = (target) => {
    const { kind, path, query, hash } = target;
    // An anchor that has an entry of its own goes where that leads.
    if (kind !== 'page' || path !== page.path || redirectAt(docs, target)) return undefined;
    return { ...site, query: joinQueries(site.query, query), hash: hash || site.hash };
  };
  const repointing = { docs, future: docs, retarget, skips: (path: string) => path === page.path };
  const draft = new Draft();
  repointAll(repointing, draft);
  repointConfig(repointing, draft);
  const { changes, notes } = draft.toPlan(docs.root);
  const stub = { path: page.path, before: page, after: stubForUrl(page, url, today) };
  return { changes: [...changes, stub], notes };
}

function repointScripts(repointing: Repointing, moves: Moves, draft: Draft): Map<string, TextFile> {
  const { docs } = repointing;
  const movesOnlyPages = [...moves.files.keys()].every((path) => docs.pages.has(path));
  const scripts = docs.site || !movesOnlyPages ? scriptsOf(docs) : new Map<string, TextFile>();
  const stubs = [...moves.files]
    .filter(([from, to]) => needsStub(docs, from, to))
    .map(([from]) => from);
  for (const script of scripts.values()) {
    repointScript(repointing, script, draft);
    if (!docs.site) continue;
    noteAddresses(repointing, script, draft);
    noteLoaders(script, stubs, draft);
  }
  return scripts;
}

function readBinary({ root }: Docs, path: string): BinaryFile {
  try {
    return { path, bytes: readFileSync(join(root, path)) };
  } catch (error) {
    throw new Refusal(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** A page takes the entries of its anchors along, and replaces the entry at its new address. */
function withEntriesMoved(docs: Docs, changes: Change[], { files }: Moves): Change[] {
  const replaced = [...files.values()].filter((to) => docs.redirects.get(to)?.kind === 'entry');
  const anchors = [...docs.redirects.values()].filter(
    ({ from, anchor }) => anchor && files.has(from),
  );
  if (replaced.length + anchors.length === 0) return changes;

  return withEntries(docs, changes, (entries) => {
    for (const to of replaced) entries.delete(to);
    for (const entry of anchors) {
      const key = keyOf({ ...entry, from: files.get(entry.from) ?? entry.from });
      if (entries.has(key)) continue;
      entries.set(key, entries.get(keyOf(entry))).delete(keyOf(entry));
    }
  });
}
