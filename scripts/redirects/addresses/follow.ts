import type { Docs } from '../collect.js';
import type { Redirect } from '../formats/redirect.js';
import { lacksAnchor } from './anchors.js';
import { resolve, type Target } from './resolve.js';
import { joinQueries } from './url.js';

/** Where a visitor ends up: at a target, going round, or at a redirect that is not valid. */
export type Outcome = Target | 'loop' | 'invalid';

export function targetOf(docs: Docs, { kind, from, file, url }: Redirect): Target | undefined {
  if (url === undefined) return undefined;
  const target = resolve(docs, file.path, url);
  // GitHub lists a folder that has no index, but that is no page to send a visitor to.
  if (target.kind === 'file' && docs.disk.kindOf(target.path) === 'folder') {
    return { ...target, kind: 'missing' };
  }
  // A bare `#anchor` means the redirect's own address, in the ledger too.
  return kind === 'entry' && /^[?#]/.test(url) ? { ...target, path: from } : target;
}

export function redirectAt(docs: Docs, target: Target): Redirect | undefined {
  return target.kind === 'page' ? docs.redirects.get(target.path) : undefined;
}

/** Follows a target through every redirect, carrying its query and anchor as a browser does. */
export function follow(docs: Docs, target: Target): Outcome {
  const redirect = redirectAt(docs, target);
  return redirect ? carry(target, outcomeOf(docs, redirect)) : target;
}

const outcomes = new WeakMap<Redirect, Outcome>();

export function outcomeOf(docs: Docs, start: Redirect): Outcome {
  const trail = new Map<Redirect, Target>();
  let redirect = start;
  let outcome = outcomes.get(redirect);
  while (!outcome) {
    const target = targetOf(docs, redirect);
    const next = target && redirectAt(docs, target);
    if (next) {
      trail.set(redirect, target);
      outcome = trail.has(next) ? 'loop' : outcomes.get(next);
      redirect = next;
    } else {
      outcome = target ?? 'invalid';
    }
  }
  // Remembering each step keeps a long chain linear.
  for (const [step, target] of [...trail].reverse()) {
    outcome = carry(target, outcome);
    outcomes.set(step, outcome);
  }
  return outcome;
}

function carry({ query, hash }: Target, outcome: Outcome): Outcome {
  if (typeof outcome === 'string') return outcome;
  return { ...outcome, query: joinQueries(outcome.query, query), hash: hash || outcome.hash };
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
  if (!isLive(outcome) || !isLive(plain)) return undefined;
  return plain.hash && lacksAnchor(docs, outcome) ? plain : outcome;
}
