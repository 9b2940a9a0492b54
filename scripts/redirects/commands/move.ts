import { posix } from 'node:path';
import { follow, isLive } from '../addresses/follow.js';
import { resolve } from '../addresses/resolve.js';
import { pageAt, spell } from '../addresses/spell.js';
import { nearestTarget } from '../addresses/suggest.js';
import { joinQueries } from '../addresses/url.js';
import { isPagePath, type Docs } from '../collect.js';
import { Refusal } from '../errors.js';
import { addMonths, type Day } from '../formats/dates.js';
import { frontMatterOf } from '../formats/front-matter.js';
import { LEDGER } from '../formats/ledger.js';
import { problemWithTarget } from '../formats/redirect.js';
import type { TextFile } from '../formats/text-file.js';
import { renderStub, renderStubWithBody, STUB_BODY } from '../render.js';
import type { Change } from '../write.js';
import { withEntries } from './entries.js';
import { repoint, repointAll, type Retarget } from './repoint.js';

const STUB_MONTHS = { internal: 3, external: 12 };

/** Moves a page within the docs, repoints what led to it, and leaves a stub. */
export function planMove(docs: Docs, from: string, to: string, today: Day): Change[] {
  const page = pageToMove(docs, from);
  assertVacant(docs, to, page.path);
  const future = { ...docs, addresses: new Map(docs.addresses).set(to.normalize(), to) };
  const changesFolder = posix.dirname(page.path) !== posix.dirname(to);

  const retarget: Retarget = (target, url, file) => {
    if (target.kind === 'page' && target.path === page.path) return { ...target, path: to };
    if (file === page.path && changesFolder && !/^[/@]/.test(url)) return target;
    // The new page can capture a short URL: `setup` means setup.md before setup/index.md.
    const isCaptured =
      target.kind === 'page' && target.path !== to && resolve(future, file, url).path === to;
    return isCaptured ? target : undefined;
  };
  const repointing = { docs, future, retarget };
  const repointed = repointAll(repointing, new Set([page.path, to]));
  const removeDate = addMonths(today, STUB_MONTHS.internal);
  const stub = renderStub(page, spell(future, page.path, pageAt(to)), removeDate);

  // The stub comes last, so that the page's text is on disk at every moment.
  return [
    { path: to, before: docs.pages.get(to), after: repoint(repointing, page, to) },
    ...(docs.redirects.get(to)?.kind === 'entry'
      ? withEntries(docs, repointed, new Map([[to, undefined]]))
      : repointed),
    { path: page.path, before: page, after: stub },
  ];
}

/** Makes a page a stub for another site. Its text has nowhere to go, so it stays as the body. */
export function planMoveToUrl(docs: Docs, from: string, url: string, today: Day): Change[] {
  const page = pageToMove(docs, from);
  const problem = problemWithTarget(url);
  if (problem) throw new Refusal(`"${url}" ${problem}`);

  const site = resolve(docs, from, url);
  const retarget: Retarget = ({ kind, path, query, hash }) =>
    kind === 'page' && path === page.path
      ? { ...site, query: joinQueries(site.query, query), hash: hash || site.hash }
      : undefined;
  const stub = renderStubWithBody(page, url, addMonths(today, STUB_MONTHS.external));
  return [
    ...repointAll({ docs, future: docs, retarget }, new Set([page.path])),
    { path: page.path, before: page, after: stub },
  ];
}

function pageToMove(docs: Docs, from: string): TextFile {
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
    `${from} is not a page in ${docs.root}.${guess ? ` Did you mean ${guess}?` : ''}`,
  );
}

function assertVacant(docs: Docs, to: string, from: string): void {
  if (!isPagePath(to, docs.flavor) || /[\\\p{Cc}]/u.test(to)) {
    throw new Refusal(
      `${to} would not be a page. Give a path that ends in .md, in a folder that is not hidden or skipped.`,
    );
  }
  for (let folder = posix.dirname(to); folder !== '.'; folder = posix.dirname(folder)) {
    if (docs.disk.kindOf(folder) === 'file')
      throw new Refusal(`${folder} is a file, not a folder.`);
  }
  const folded = to.normalize().toLowerCase();
  const taken = [...docs.addresses].find(([address]) => address.toLowerCase() === folded)?.[1];
  if (taken === undefined || isWayBack(docs, to, from)) return;

  if (taken !== to && !docs.addresses.has(to)) {
    throw new Refusal(`${to} and ${taken} would be the same file on Windows and macOS.`);
  }
  throw new Refusal(
    docs.pages.has(to) ? `${to} already exists.` : `${to} already has an entry in ${LEDGER}.`,
  );
}

/** A page may return to an old address whose redirect says nothing but where the page went. */
function isWayBack(docs: Docs, to: string, from: string): boolean {
  if (!docs.redirects.has(to)) return false;
  const outcome = follow(docs, pageAt(to));
  const text = docs.pages.get(to)?.text ?? '';
  const hasOwnBody = !STUB_BODY.test(text.slice(frontMatterOf(text)?.bodyStart));
  return isLive(outcome) && outcome.path === from && outcome.hash === '' && !hasOwnBody;
}
