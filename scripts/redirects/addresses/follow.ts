import { memoize } from '../../../eslint-plugin/common/memoize.js';
import type { Docs } from '../docs.js';
import { keyOf, type Redirect } from '../formats/redirect.js';
import { lacksAnchor } from './anchors.js';
import { resolve } from './resolve.js';
import { anchorOf, pageAt, type Target } from './target.js';
import { joinQueries } from './url.js';

/** Where a visitor ends up: at a target, going round, or at a redirect that is not valid. */
export type Outcome = Target | 'loop' | 'invalid';

export function targetOf(docs: Docs, { kind, from, file, url }: Redirect): Target | undefined {
  if (url === undefined) return undefined;
  const target = resolve(docs, file.path, url, 'redirect');
  // GitHub lists a folder that has no index, but that is no page to send a visitor to.
  if (target.kind === 'file' && docs.disk.kindOf(target.path) === 'folder') {
    return { ...target, kind: 'missing' };
  }
  // A bare `#anchor` means the redirect's own address, in the ledger too.
  if (kind === 'stub' || !/^[?#]/.test(url)) return target;
  const path = docs.addresses.get(from.normalize());
  return path === undefined ? { ...target, kind: 'missing', path: from } : { ...target, path };
}

/** The redirect for the target's anchor, or else for its page. */
export function redirectAt(docs: Docs, target: Target): Redirect | undefined {
  if (target.kind !== 'page') return undefined;
  const key = target.hash && keyOf({ from: target.path, anchor: anchorOf(target) }).normalize();
  return docs.redirects.get(key) ?? docs.redirects.get(target.path);
}

/** Where one redirect sends a visitor to a target, leaving out the visitor's query. */
export function stepFrom(docs: Docs, target: Target, redirect: Redirect): Target | undefined {
  const next = targetOf(docs, redirect);
  // The visitor's anchor replaces the redirect's, unless it is the one that is redirected.
  return next && target.hash && redirect.anchor === undefined
    ? { ...next, hash: target.hash }
    : next;
}

const outcomesOf = memoize<Docs, Map<string, Outcome>, []>(() => new Map());

/** Follows a target through every redirect, carrying its query and anchor as a browser does. */
export function follow(docs: Docs, start: Target): Outcome {
  const outcomes = outcomesOf(docs);
  const trail = new Map<string, Target>();
  let outcome: Outcome = start;
  while (typeof outcome !== 'string') {
    const target: Target = outcome;
    const redirect = redirectAt(docs, target);
    if (!redirect) break;
    const key = `${target.path}\0${target.hash}`;
    const known = trail.has(key) ? 'loop' : outcomes.get(key);
    trail.set(key, target);
    outcome = known ?? stepFrom(docs, target, redirect) ?? 'invalid';
  }
  // Remembering each step keeps a long chain linear.
  for (const [key, { query }] of [...trail].reverse()) {
    outcomes.set(key, outcome);
    if (typeof outcome !== 'string') {
      outcome = { ...outcome, query: joinQueries(outcome.query, query) };
    }
  }
  return outcome;
}

export function outcomeOf(docs: Docs, { from, anchor }: Redirect): Outcome {
  return follow(docs, pageAt(from, anchor));
}

export function isLive(outcome: Outcome): outcome is Target {
  return typeof outcome !== 'string' && outcome.kind !== 'missing';
}

/**
 * What to write in place of a URL that leads to a redirect. Its anchor stays, unless the page lacks
 * it and the redirect names one, as the stub of a removed feature does.
 */
export function destinationOf(docs: Docs, target: Target): Target | undefined {
  const [outcome, plain] = [follow(docs, target), follow(docs, { ...target, hash: '' })];
  if (!isLive(outcome)) return undefined;
  return isLive(plain) && plain.hash && lacksAnchor(docs, outcome) ? plain : outcome;
}
