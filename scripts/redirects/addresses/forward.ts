/* Follows the rules of the host, which answer for addresses that have no page. */
import { join } from 'node:path';
import { memoize, memoizeEach } from '../../../eslint-plugin/common/memoize.js';
import type { Docs } from '../docs.js';
import { pathFrom } from '../files/paths.js';
import { isExternal } from '../formats/redirect.js';
import { firstMatch } from '../hosts/match.js';
import { hasPlaceholder, type HostRule } from '../hosts/rule.js';
import { follow, isLive, type Outcome } from './follow.js';
import { resolve, ROOT } from './resolve.js';
import { spell } from './spell.js';
import { isPageLike, type Target } from './target.js';
import { percentEncode } from './url.js';

const MAX_HOPS = 20;
const GONE = 410;
/** Feeds, sitemaps and the like, which a build writes and the sources do not have. */
const GENERATED = /\.(?:atom|css|js|json|md|rss|txt|webmanifest|xml)$/;

export interface Forwarding {
  rule: HostRule;
  /** Where the rule sends the address. */
  to: string;
  /** `unknown` is a place that the docs say nothing about, such as another app on the host. */
  outcome: Outcome | 'unknown';
}

/** The paths under which the host may serve the docs. */
const prefixesOf = memoize(({ site, disk, root }: Docs): string[] => {
  const folder = pathFrom(join(root, disk.repository ?? '..'), root);
  return site?.bases ?? [...(folder ? [`/${folder}/`] : []), '/'];
});

function prefixOf(docs: Docs, url: string): string | undefined {
  return prefixesOf(docs).find((prefix) => url.startsWith(prefix) || `${url}/` === prefix);
}

/** Where the target of a rule leads, if the docs can tell. */
export function targetOfRule(docs: Docs, rule: HostRule, to = rule.to): Target | undefined {
  if (isExternal(to)) return resolve(docs, ROOT, to);
  const prefix = prefixOf(docs, to);
  if (prefix === undefined) return undefined;
  const target = resolve(docs, ROOT, `/${to.slice(prefix.length)}`);
  if (target.kind !== 'missing') return target;
  const isKnown = docs.site ? !docs.hasUnknownRoutes : docs.host.ownFiles.has(rule.file);
  return isKnown && !GENERATED.test(target.path) && !to.startsWith('/.') ? target : undefined;
}

/** What to write as the target of a rule, in the manner of the one that it has. */
export function spellInRule(docs: Docs, { to }: HostRule, target: Target): string {
  const prefix = prefixOf(docs, to) ?? '/';
  const url = spell(docs, ROOT, target, `/${to.slice(prefix.length)}`);
  return url.startsWith('/') ? prefix + url.slice(1) : url;
}

/** What the host does with a path that has no page, in the most helpful of its spellings. */
export const forward = memoizeEach((docs: Docs, path: string): Forwarding | undefined => {
  if (docs.host.rules.length === 0) return undefined;
  const forwardings = addressesOf(docs, path).flatMap(
    (address) => forwardAddress(docs, address, []) ?? [],
  );
  return forwardings.find(isAnswered) ?? forwardings[0];
});

/** A rule that redirects the address of a page, though the page exists. */
export function forcedRuleFor(docs: Docs, route: string): HostRule | undefined {
  const addresses = addressesOf(docs, route);
  return docs.host.rules.find((rule) => {
    if (!rule.isForced || rule.isConditional || rule.status === 200) return false;
    const targets = addresses.flatMap((address) => rule.apply(address) ?? []);
    // A rule that only adds or drops `.html` leads to the page itself.
    return targets.some((to) => !addresses.includes(to));
  });
}

function addressesOf(docs: Docs, path: string): string[] {
  return prefixesOf(docs).flatMap((prefix) =>
    spellingsOf(path).map((spelling) => prefix + spelling),
  );
}

export function isAnswered(forwarding: Forwarding | undefined): boolean {
  if (!forwarding) return false;
  return forwarding.outcome === 'unknown' || isLive(forwarding.outcome);
}

/** Where a rule's target ends, after any other rules, stubs and entries. */
export function outcomeOfRule(
  docs: Docs,
  rule: HostRule,
  to = rule.to,
  trail: readonly string[] = [],
): Forwarding['outcome'] {
  const target = targetOfRule(docs, rule, to);
  if (!target) return 'unknown';
  if (target.kind !== 'missing') return follow(docs, target);
  // A rewrite serves a file, and starts no new request.
  if (rule.status === 200) return hasPlaceholder(rule) ? target : 'unknown';

  const address = to.replace(/[?#].*/s, '');
  if (trail.includes(address) || trail.length > MAX_HOPS) return 'loop';
  const outcome = forwardAddress(docs, address, trail)?.outcome ?? target;
  return typeof outcome === 'string' ? outcome : { ...outcome, hash: outcome.hash || target.hash };
}

function forwardAddress(
  docs: Docs,
  address: string,
  trail: readonly string[],
): Forwarding | undefined {
  const { rule, to } = firstMatch(docs.host.rules, address) ?? {};
  if (!rule || to === undefined || isFallback(docs, rule)) return undefined;
  if (rule.status === GONE) return { rule, to, outcome: 'unknown' };
  return { rule, to, outcome: outcomeOfRule(docs, rule, to, [...trail, address]) };
}

/** An error page, or one page for every address, keeps no address alive. */
function isFallback(docs: Docs, rule: HostRule): boolean {
  if (rule.status >= 400 && rule.status !== GONE) return true;
  const takesAll = prefixesOf(docs).some((prefix) => rule.apply(`${prefix}-/-`) !== undefined);
  return takesAll && !hasPlaceholder(rule);
}

function spellingsOf(path: string): string[] {
  const encoded = percentEncode(path === '.' ? 'index' : path, /[^!-~]+|[%?#]/g);
  if (!isPageLike(path)) return [encoded];
  const name = encoded.replace(/\.(?:mdx?|html)$/, '');
  const folder = name.replace(/(^|\/)(?:_?index|README)$/, '$1');
  return [...new Set([folder, `${name}.html`, name, folder.replace(/\/?$/, '/')])].filter(
    (spelling) => spelling !== '/',
  );
}
