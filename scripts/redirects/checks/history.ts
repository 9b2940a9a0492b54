import { lacksAnchor } from '../addresses/anchors.js';
import { follow, isLive } from '../addresses/follow.js';
import { forward, isAnswered } from '../addresses/forward.js';
import { publicFileAt } from '../addresses/resolve.js';
import { pageAt } from '../addresses/target.js';
import { routeOf, type Docs } from '../docs.js';
import { onWholeFile, type Problem } from '../findings.js';
import { LEDGER } from '../formats/ledger.js';
import { keyOf } from '../formats/redirect.js';
import type { Past, PastAddress } from '../history/past.js';
import { renamedPages } from '../history/renames.js';

/** The addresses that existed at a git ref, and now lead nowhere. */
export function lostAddresses(docs: Docs, past: Past): PastAddress[] {
  const lost = past.addresses.filter((address) => !isKept(docs, address));
  return [...new Map(lost.map((address) => [keyOf(address), address])).values()];
}

export function checkHistory(docs: Docs, past: Past): Problem[] {
  return lostAddresses(docs, past).map((address) =>
    onWholeFile(address.from, 'removed-without-redirect', describeLoss(docs, past, address)),
  );
}

function isKept(docs: Docs, { from, anchor, route }: PastAddress): boolean {
  const name = (docs.hasUnknownRoutes ? from : route).normalize().replace(/\.mdx?$/, '');
  const pages = docs.hasUnknownRoutes ? docs.addresses : docs.routes;
  const page = pages.get(`${name}.md`) ?? pages.get(`${name}.mdx`);
  if (page === undefined) {
    const isPublic = docs.site !== undefined && publicFileAt(docs, `${name}.html`) !== undefined;
    return isPublic || isAnswered(forward(docs, route));
  }
  if (anchor === undefined || docs.redirects.has(keyOf({ from: page, anchor }).normalize()))
    return true;
  const outcome = follow(docs, pageAt(page, anchor));
  return !isLive(outcome) || !lacksAnchor(docs, outcome);
}

function describeLoss(docs: Docs, past: Past, { from, anchor, route }: PastAddress): string {
  if (anchor !== undefined) {
    return `"#${anchor}" was redirected at ${past.ref}, and now has no heading or entry in ${LEDGER}. Restore the entry.`;
  }
  if (docs.pages.has(from)) {
    const now = docs.addresses.has(from.normalize())
      ? `rewrites now serves it as ${routeOf(docs, from)}`
      : 'srcExclude now leaves it out';
    return `The page was served as ${route} at ${past.ref}, and ${now}. Add an entry to ${LEDGER}, or a rule for your host.`;
  }
  const forwarding = forward(docs, route);
  const renamed = renamedPages(docs, past).get(from);
  return [
    `The address existed at ${past.ref}, and now has no page, stub or entry in ${LEDGER}.`,
    forwarding &&
      `The rule for "${forwarding.rule.from}" sends it to "${forwarding.to}", which leads to no page.`,
    renamed === undefined
      ? 'Leave a stub here, or restore the page and use "guiderail-redirects move".'
      : `The page seems to be ${renamed} now: run with --fix to leave a stub.`,
  ]
    .filter(Boolean)
    .join(' ');
}
