import { groupBy } from '../../../eslint-plugin/common/collections.js';
import { follow, isLive } from '../addresses/follow.js';
import { pageAt } from '../addresses/target.js';
import type { Docs } from '../docs.js';
import type { Problem } from '../findings.js';
import type { Renames } from '../history/renames.js';

/** Ways to tell that two problems are one, from the surest. Lines shift, and links get respelled. */
const IDENTITIES: ((problem: Problem, now: (path: string) => string) => string | undefined)[] = [
  (problem) => `${problem.url ?? problem.message}\0${textAround(problem)}`,
  ({ url, message }) => url ?? message,
  ({ target }, now) => target && now(target.path) + target.hash,
];
const CONTEXT_LENGTH = 200;

/** The problems that were not there before. Each old problem excuses one of today's. */
export function newProblems(
  docs: Docs,
  problems: readonly Problem[],
  before: { docs: Docs; problems: readonly Problem[] },
  renames: Renames,
): Problem[] {
  const now = (path: string): string => {
    const hasMoved = docs.redirects.has(path) && !before.docs.redirects.has(path);
    const outcome = hasMoved ? follow(docs, pageAt(path)) : 'invalid';
    return isLive(outcome) && outcome.kind === 'page' ? outcome.path : (renames.get(path) ?? path);
  };

  const [fresh, old] = [new Set(problems), new Set(before.problems)];
  for (const identify of IDENTITIES) {
    const keyOf = (problem: Problem, pathOf: (path: string) => string): string | undefined => {
      const identity = identify(problem, pathOf);
      return identity && [pathOf(problem.file.path), problem.code, identity].join('\0');
    };
    const waiting = groupBy(old, (problem) => keyOf(problem, now));
    for (const problem of fresh) {
      const key = keyOf(problem, (path) => path);
      const twin = key === undefined ? undefined : waiting.get(key)?.pop();
      if (!twin) continue;
      fresh.delete(problem);
      old.delete(twin);
    }
  }
  return [...fresh];
}

function textAround({ file, offset }: Problem): string {
  const before = file.text.slice(Math.max(0, offset - CONTEXT_LENGTH), offset);
  const [after] = file.text.slice(offset, offset + CONTEXT_LENGTH).split(/[\r\n]/);
  return before.slice(before.lastIndexOf('\n') + 1) + after;
}
