/* Turns what the user asked to move into a list of files, and refuses what would do harm. */
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Refusal } from '../../../eslint-plugin/common/errors.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { follow, isLive } from '../addresses/follow.js';
import { nearestTarget } from '../addresses/suggest.js';
import { pageAt } from '../addresses/target.js';
import { isExcluded, isPagePath, routeOf, type Docs } from '../docs.js';
import { foldersOf, isWithin } from '../files/paths.js';
import { frontMatterOf } from '../formats/front-matter.js';
import { LEDGER } from '../formats/ledger.js';
import { STUB_BODY } from '../render.js';

/** Paths from the docs folder. */
export type Move = readonly [from: string, to: string];

export interface Moves {
  /** The new path of each file. */
  files: Map<string, string>;
  folders: Map<string, string>;
}

export function listMoves(docs: Docs, requests: readonly Move[]): Moves {
  const moves: Moves = { files: new Map(), folders: new Map() };
  const add = (from: string, to: string): void => {
    if (moves.files.has(from)) throw new Refusal(`${from} is named twice. Move it once.`);
    moves.files.set(from, to);
  };

  for (const [from, to] of requests) {
    const kind = docs.disk.kindOf(from);
    if (kind === 'folder') {
      moves.folders.set(from, to);
      for (const path of filesToMove(docs, from, to))
        add(path, posix.join(to, path.slice(from.length)));
    } else if (kind === 'file' && !docs.pages.has(from) && !isPagePath(from, docs.site)) {
      add(from, to);
    } else {
      add(pageToMove(docs, from).path, to);
    }
  }
  assertVacant(docs, moves.files);
  return moves;
}

export function pageToMove(docs: Docs, from: string): TextFile {
  const path = docs.addresses.get(from.normalize()) ?? from;
  if (docs.redirects.has(path)) {
    throw new Refusal(`${from} is already a redirect. Move the page that it leads to.`);
  }
  const cause = docs.unreadable.get(path);
  if (cause) throw new Refusal(`Cannot read ${from}: ${cause}.`);
  const page = docs.pages.get(path);
  if (page) return page;
  const guess = nearestTarget(docs, from)?.path;
  throw new Refusal(
    `${from} is not a page, a file or a folder in ${docs.root}.${guess ? ` Did you mean ${guess}?` : ''}`,
  );
}

/** Stubs stay behind, since each holds an old address. */
function filesToMove(docs: Docs, folder: string, to: string): string[] {
  if (folder === '.')
    throw new Refusal('The docs folder itself cannot be moved. Name a folder in it.');
  if (isWithin(folder, to)) throw new Refusal(`${folder} cannot be moved into itself.`);
  const filesIn = (path: string): string[] =>
    readdirSync(join(docs.root, path), { withFileTypes: true }).flatMap((entry) => {
      const inner = `${path}/${entry.name}`;
      if (['.git', '.vitepress', 'node_modules'].includes(entry.name)) {
        throw new Refusal(
          `${folder} holds ${inner}, which is no part of the docs. Move that yourself first.`,
        );
      }
      return entry.isDirectory() ? filesIn(inner) : [inner];
    });

  const files = filesIn(folder)
    .filter((path) => !docs.redirects.has(path))
    .sort();
  if (files.length === 0)
    throw new Refusal(`${folder} holds nothing to move, besides any redirects.`);
  for (const path of files) if (docs.pages.has(path)) pageToMove(docs, path);
  return files;
}

function assertVacant(docs: Docs, moves: ReadonlyMap<string, string>): void {
  const fold = (path: string): string => path.normalize().toLowerCase();
  const taken = new Map(
    [...docs.pages.keys(), ...docs.addresses.values()].map((path) => [fold(path), path]),
  );
  const arrivals = new Map<string, string>();

  for (const [from, to] of moves) {
    assertSuits(docs, from, to);
    const rival = arrivals.get(fold(to));
    if (rival !== undefined) throw new Refusal(`${rival} and ${from} would both become ${to}.`);
    arrivals.set(fold(to), from);

    const name = [...(docs.pages.has(from) ? [] : docs.disk.namesIn(posix.dirname(to)))].find(
      (other) => fold(other) === fold(posix.basename(to)),
    );
    const other = taken.get(fold(to)) ?? (name && posix.join(posix.dirname(to), name));
    if (other === undefined || isWayBack(docs, to, from)) continue;
    if (other.normalize() !== to.normalize() && !docs.addresses.has(to)) {
      throw new Refusal(`${to} and ${other} would be the same file on Windows and macOS.`);
    }
    const isEntry = docs.redirects.get(other)?.kind === 'entry';
    throw new Refusal(
      isEntry ? `${to} already has an entry in ${LEDGER}.` : `${to} already exists.`,
    );
  }
}

function assertSuits(docs: Docs, from: string, to: string): void {
  const { site } = docs;
  const isPage = docs.pages.has(from) && !docs.guests.has(from);
  if (isPage && (!isPagePath(to, site) || /[\\\p{Cc}]/u.test(to))) {
    throw new Refusal(
      `${to} would not be a page. Give a path that ends in .md, in a folder that is not hidden or skipped.`,
    );
  }
  if (
    from === LEDGER ||
    docs.host.rules.some(({ file }) => file.path === from) ||
    (site?.files.has(from) && from.includes('.vitepress/'))
  ) {
    throw new Refusal(`${from} configures the site, and must stay where it is.`);
  }
  if (!isPage && (isPagePath(to, site) || to === LEDGER)) {
    throw new Refusal(`${from} is not a page, and cannot become ${to}.`);
  }
  const file = foldersOf(to).find((folder) => docs.disk.kindOf(folder) === 'file');
  if (file !== undefined) throw new Refusal(`${file} is a file, not a folder.`);
  if (!isPage || isExcluded(docs, from)) return;

  if (site?.isExcluded(to))
    throw new Refusal(`${to} would not be part of the site: srcExclude leaves it out.`);
  const holder = docs.routes.get(routeOf(docs, to).normalize());
  if (
    holder !== undefined &&
    holder !== from &&
    holder.normalize() !== to.normalize() &&
    !isWayBack(docs, holder, from)
  ) {
    throw new Refusal(`${to} would have the address of ${holder}, because of rewrites.`);
  }
}

/** A page may return to an old address whose redirect says nothing but where the page went. */
function isWayBack(docs: Docs, to: string, from: string): boolean {
  if (!docs.redirects.has(to)) return false;
  const outcome = follow(docs, pageAt(to));
  const text = docs.pages.get(to)?.text ?? '';
  const hasOwnBody = !STUB_BODY.test(text.slice(frontMatterOf(text)?.bodyStart));
  return isLive(outcome) && outcome.path === from && outcome.hash === '' && !hasOwnBody;
}
