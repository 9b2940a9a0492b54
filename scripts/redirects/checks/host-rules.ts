import { posix } from 'node:path';
import { lacksAnchor } from '../addresses/anchors.js';
import { destinationOf, isLive, redirectAt } from '../addresses/follow.js';
import { outcomeOfRule, spellInRule, targetOfRule } from '../addresses/forward.js';
import { isPageLike, type Target } from '../addresses/target.js';
import type { Docs } from '../docs.js';
import type { Code, Problem } from '../findings.js';
import { hasPlaceholder, placeholderIn, type HostRule } from '../hosts/rule.js';
import { describeDetour, describeMissing, describeMissingAnchor } from './advice.js';

/** What is wrong with the redirects in `_redirects`, `netlify.toml` and `vercel.json`. */
export function checkHostRules(docs: Docs): Problem[] {
  const { rules, ownFiles, faults } = docs.host;
  return [
    ...faults.map((fault): Problem => ({ ...fault, code: 'invalid-rule' })),
    ...rules
      .filter(({ file, status }) => ownFiles.has(file) && status >= 300 && status < 400)
      .flatMap((rule) =>
        hasPlaceholder(rule) ? checkFolder(docs, rule) : checkTarget(docs, rule),
      ),
  ];
}

function checkTarget(docs: Docs, rule: HostRule): Problem[] {
  const target = targetOfRule(docs, rule);
  const outcome = outcomeOfRule(docs, rule);
  if (!target || outcome === 'unknown') return [];
  const speller = (other: Target): string => spellInRule(docs, rule, other);
  const problem = (code: Code, message: string): Problem[] => [
    problemAt(rule, target, code, message),
  ];

  if (outcome === 'loop' && target.kind === 'missing') {
    return problem(
      'loop',
      `The rules for "${rule.to}" never reach a page. Point one of them at a page.`,
    );
  }
  if (redirectAt(docs, target)) {
    return problem('chain', describeDetour(rule.to, destinationOf(docs, target), speller));
  }
  if (!isLive(outcome))
    return problem('missing-target', describeMissing(docs, rule.to, target, speller));
  const lacks = target.hash !== '' && lacksAnchor(docs, outcome);
  return lacks ? problem('missing-anchor', describeMissingAnchor(docs, outcome)) : [];
}

/** Of a target such as `/guide/:splat`, only the folder is known. */
function checkFolder(docs: Docs, rule: HostRule): Problem[] {
  const start = rule.to.slice(0, placeholderIn(rule.to));
  if (start.includes('?')) {
    return checkTarget(docs, { ...rule, to: start.slice(0, start.indexOf('?')) });
  }
  const folder = start.slice(0, start.lastIndexOf('/') + 1);
  const target = targetOfRule(docs, rule, folder);
  if (target?.kind !== 'missing' || target.path === '.' || !isPageLike(target.path)) return [];

  const hasContent =
    [...docs.routes.keys()].some((route) => route.startsWith(`${target.path}/`)) ||
    [target.path, posix.join(docs.site?.publicDir ?? '.', target.path)].some(docs.disk.kindOf) ||
    docs.host.rules.some((other) => other !== rule && other.from.startsWith(folder)) ||
    isForwarded(docs, rule, folder);
  const message = `Nothing is served under "${folder}". Correct the path, or delete the rule.`;
  return hasContent ? [] : [problemAt(rule, target, 'missing-target', message)];
}

/** Whether a wider rule, or a dynamic route, takes whatever is in a folder. */
function isForwarded(docs: Docs, rule: HostRule, folder: string): boolean {
  const outcome = outcomeOfRule(docs, rule, `${folder}-`);
  if (typeof outcome === 'string') return outcome === 'unknown';
  return (
    outcome.kind !== 'missing' || outcome.path !== targetOfRule(docs, rule, `${folder}-`)?.path
  );
}

function problemAt(
  { file, range, to }: HostRule,
  target: Target,
  code: Code,
  message: string,
): Problem {
  return { file, offset: range[0], code, message, url: to, target };
}
