import type { Docs } from '../docs.js';
import { destinationOf, isLive, redirectAt } from './follow.js';
import { forward } from './forward.js';
import type { Target } from './target.js';
import { joinQueries } from './url.js';

const PERMANENT = [301, 308];

/**
 * The page that a host's rule has moved an address to for good. A temporary redirect, or one to
 * another site, is a short link that is meant to be used.
 */
export function movedByHost(docs: Docs, target: Target): Target | undefined {
  const forwarding = target.kind === 'missing' ? forward(docs, target.path) : undefined;
  if (!forwarding || !PERMANENT.includes(forwarding.rule.status)) return undefined;
  const { outcome } = forwarding;
  if (outcome === 'unknown' || !isLive(outcome) || outcome.kind !== 'page') return undefined;
  const query = joinQueries(outcome.query, target.query);
  return { ...outcome, query, hash: target.hash || outcome.hash };
}

/** Where a link should point, if it now goes by way of a stub, an entry or a host's rule. */
export function shortcutFor(docs: Docs, target: Target): Target | undefined {
  return redirectAt(docs, target) ? destinationOf(docs, target) : movedByHost(docs, target);
}
