import { groupBy } from '../../../eslint-plugin/common/collections.js';
import { memoize, memoizeEach } from '../../../eslint-plugin/common/memoize.js';
import type { HostRule } from './rule.js';

/** The whole segments at the start of a pattern that only the same text can match. */
const PLAIN_START = /^(?:\/[\w.-]+(?=\/|$))*/;

/** A site may have thousands of rules, so an address is tried only on those that start as it does. */
const indexOf = memoize((rules: readonly HostRule[]) =>
  groupBy(
    [...rules.entries()].filter(([, { isConditional }]) => !isConditional),
    ([, { from }]) => PLAIN_START.exec(from)?.[0] ?? '',
  ),
);

/** The rule that answers for an address, for every visitor, and where it sends them. */
export const firstMatch = memoizeEach((rules: readonly HostRule[], address: string) => {
  const names = address.split('/');
  const candidates = names
    .flatMap((_, index) => indexOf(rules).get(names.slice(0, index + 1).join('/')) ?? [])
    .sort(([a], [b]) => a - b);
  for (const [, rule] of candidates) {
    const to = rule.apply(address);
    if (to !== undefined) return { rule, to };
  }
  return undefined;
});
