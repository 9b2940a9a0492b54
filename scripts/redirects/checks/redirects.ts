import { anchorsAt, lacksAnchor } from '../addresses/anchors.js';
import {
  destinationOf,
  isLive,
  outcomeOf,
  redirectAt,
  stepFrom,
  targetOf,
} from '../addresses/follow.js';
import { spell } from '../addresses/spell.js';
import { pageAt, type Target } from '../addresses/target.js';
import type { Docs } from '../docs.js';
import { onWholeFile, type Code, type Problem } from '../findings.js';
import type { Day } from '../formats/dates.js';
import { keyOf, type Redirect } from '../formats/redirect.js';
import { describeDetour, describeMissing, describeMissingAnchor } from './advice.js';

/** What is wrong with the stubs and the ledger. Without `today`, nothing expires. */
export function checkRedirects(docs: Docs, today?: Day): Problem[] {
  return [
    ...Array.from(docs.unreadable, ([path, cause]) =>
      onWholeFile(path, 'unreadable-file', `The file was not checked: ${cause}.`),
    ),
    ...docs.faults.map((fault): Problem => ({ ...fault, code: 'invalid-stub' })),
    ...[...docs.redirects.values()].flatMap((redirect) => [
      ...checkTarget(docs, redirect),
      ...checkAnchor(docs, redirect),
      ...checkExpiry(redirect, today),
    ]),
  ];
}

export function isExpired({ expiry }: Redirect, today: Day): boolean {
  return expiry !== undefined && expiry.day < today;
}

function* checkTarget(docs: Docs, redirect: Redirect): Generator<Problem> {
  const { file, from, url = '', range } = redirect;
  const target = targetOf(docs, redirect);
  if (!target) return;
  const outcome = outcomeOf(docs, redirect);
  const speller = (other: Target): string => spell(docs, file.path, other, url, 'redirect');
  const problem = (code: Code, message: string): Problem => {
    return { file, offset: range[0], code, message, url, target };
  };

  if (target.kind === 'missing') {
    yield problem('missing-target', describeMissing(docs, url, target, speller, from));
  } else if (outcome === 'loop') {
    yield problem(
      'loop',
      `The redirects never reach a page: ${trailOf(docs, redirect)}. Point one of them at a page.`,
    );
  } else if (redirectAt(docs, target)) {
    yield problem('chain', describeDetour(url, destinationOf(docs, target), speller));
  }
  if (target.hash && isLive(outcome) && lacksAnchor(docs, outcome)) {
    yield problem('missing-anchor', describeMissingAnchor(docs, outcome));
  }
}

/** An entry for an anchor that its page still has would take visitors away from that heading. */
function checkAnchor(docs: Docs, redirect: Redirect): Problem[] {
  const { from, anchor, file, range } = redirect;
  if (anchor === undefined || docs.redirects.has(from)) return [];
  const page = docs.addresses.get(from.normalize());
  if (page !== undefined && !anchorsAt(docs, pageAt(page)).includes(anchor)) return [];
  const message =
    page === undefined
      ? `"${from}" has no page, stub or entry, so no visitor reaches its anchor. Add an entry for "${from}" too.`
      : `"${keyOf(redirect)}" is still an anchor of that page. Delete the entry or the heading.`;
  return [{ file, offset: range[0], code: 'invalid-stub', message }];
}

function checkExpiry(redirect: Redirect, today: Day | undefined): Problem[] {
  const { file, expiry } = redirect;
  if (!expiry || !today || !isExpired(redirect, today)) return [];
  const message = `The stub expired after ${expiry.day}. Run "guiderail-redirects prune".`;
  return [{ file, offset: expiry.offset, code: 'expired', message }];
}

function trailOf(docs: Docs, start: Redirect): string {
  const longest = 8;
  const trail: string[] = [];
  let target: Target | undefined = pageAt(start.from, start.anchor);
  while (target && trail.length < longest) {
    const step = redirectAt(docs, target);
    if (!step) break;
    if (trail.includes(keyOf(step))) return [...trail, keyOf(step)].join(' -> ');
    trail.push(keyOf(step));
    target = stepFrom(docs, target, step);
  }
  return [...trail, '...'].join(' -> ');
}
