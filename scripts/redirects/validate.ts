import { lacksAnchor } from './addresses/anchors.js';
import { destinationOf, isLive, outcomeOf, redirectAt, targetOf } from './addresses/follow.js';
import { addressesAt } from './addresses/history.js';
import { describeDetour, describeMissing, describeMissingAnchor } from './advice.js';
import type { Docs } from './collect.js';
import type { Code, Problem } from './findings.js';
import type { Day } from './formats/dates.js';
import { LEDGER } from './formats/ledger.js';
import type { Redirect } from './formats/redirect.js';
import { newFile } from './formats/text-file.js';

/** What is wrong with the stubs and the ledger. Without `today`, nothing expires. */
export function validateRedirects(docs: Docs, today?: Day): Problem[] {
  return [
    ...Array.from(docs.unreadable, ([path, cause]) =>
      onWholeFile(path, 'unreadable-file', `The file was not checked: ${cause}.`),
    ),
    ...docs.faults.map((fault): Problem => ({ ...fault, code: 'invalid-stub' })),
    ...[...docs.redirects.values()].flatMap((redirect) => [
      ...validateTarget(docs, redirect),
      ...validateExpiry(redirect, today),
    ]),
  ];
}

/** The addresses that existed at a git ref, and now lead nowhere. */
export function validateHistory(docs: Docs, ref: string): Problem[] {
  const message = `The address existed at ${ref}, and now has no page, stub or entry in ${LEDGER}. Leave a stub here, or restore the page and use "guiderail-redirects move".`;
  return addressesAt(docs, ref)
    .filter((path) => !docs.addresses.has(path.normalize()))
    .map((path) => onWholeFile(path, 'removed-without-redirect', message));
}

export function isExpired({ expiry }: Redirect, today: Day): boolean {
  return expiry !== undefined && expiry.day < today;
}

function* validateTarget(docs: Docs, redirect: Redirect): Generator<Problem> {
  const { file, from, url = '', range } = redirect;
  const problem = (code: Code, message: string): Problem => ({
    file,
    offset: range[0],
    code,
    message,
  });
  const target = targetOf(docs, redirect);
  const outcome = outcomeOf(docs, redirect);
  if (!target) return;

  if (target.kind === 'missing') {
    yield problem('missing-target', describeMissing(docs, file.path, url, target, from));
  } else if (outcome === 'loop') {
    yield problem(
      'loop',
      `The redirects never reach a page: ${trailOf(docs, redirect)}. Point one of them at a page.`,
    );
  } else if (redirectAt(docs, target)) {
    yield problem('chain', describeDetour(docs, file.path, url, destinationOf(docs, target)));
  }
  if (target.hash && isLive(outcome) && lacksAnchor(docs, outcome)) {
    yield problem('missing-anchor', describeMissingAnchor(docs, outcome));
  }
}

function validateExpiry(redirect: Redirect, today: Day | undefined): Problem[] {
  const { file, expiry } = redirect;
  if (!expiry || !today || !isExpired(redirect, today)) return [];
  const message = `The stub expired after ${expiry.day}. Run "guiderail-redirects prune".`;
  return [{ file, offset: expiry.offset, code: 'expired', message }];
}

function trailOf(docs: Docs, start: Redirect): string {
  const longest = 8;
  const trail: string[] = [];
  for (let step: Redirect | undefined = start; step;) {
    if (trail.includes(step.from)) return [...trail, step.from].join(' -> ');
    if (trail.push(step.from) === longest) break;
    const target = targetOf(docs, step);
    step = target && redirectAt(docs, target);
  }
  return [...trail, '...'].join(' -> ');
}

function onWholeFile(path: string, code: Code, message: string): Problem {
  return { file: newFile(path, ''), offset: 0, code, message };
}
