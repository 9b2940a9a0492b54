import { targetOf } from '../addresses/follow.js';
import { spellInRule, targetOfRule } from '../addresses/forward.js';
import { internalLinks, resolveLink, respell, type ResolvedLink } from '../addresses/page-links.js';
import { resolve } from '../addresses/resolve.js';
import { spell } from '../addresses/spell.js';
import { isSameTarget, type Target } from '../addresses/target.js';
import type { Docs } from '../docs.js';
import type { Redirect } from '../formats/redirect.js';
import { hasPlaceholder } from '../hosts/rule.js';
import { renderLink, renderRuleTarget, renderTarget } from '../render.js';
import type { Draft } from './plan.js';

/** Where a URL is written, and where it would lead from another file. */
export interface Context {
  origin: string;
  targetFrom(origin: string): Target;
}

/** Gives the target that a URL should have, or undefined if that is the one that it has. */
export type Retarget = (target: Target, context: Context) => Target | undefined;

export interface Repointing {
  docs: Docs;
  /** The docs as they will be, for which the new URLs are spelled. */
  future: Docs;
  /** The files that change places, whose relative URLs must go on leading where they did. */
  moves?: ReadonlyMap<string, string>;
  retarget: Retarget;
  /** Whether a file is to be left alone. */
  skips?: (path: string) => boolean;
}

/** Repoints the links of the pages, the redirects, and the rules of the host. */
export function repointAll(repointing: Repointing, draft: Draft): void {
  const { docs, skips } = repointing;
  for (const page of docs.pages.values()) {
    if (skips?.(page.path)) continue;
    const matters = (found: ResolvedLink): boolean => urlFor(repointing, found) !== undefined;
    for (const found of internalLinks(docs, page, matters)) repointLink(repointing, found, draft);
  }
  for (const redirect of docs.redirects.values()) {
    if (!skips?.(redirect.file.path)) repointRedirect(repointing, redirect, draft);
  }
  repointRules(repointing, draft);
}

export function repointLink(repointing: Repointing, found: ResolvedLink, draft: Draft): void {
  const url = urlFor(repointing, found);
  if (url !== undefined) draft.edit(found.file, renderLink(found.file, found.link, url));
}

/** The URL that a link needs, or undefined if the one that it has will do. */
export function urlFor(
  repointing: Repointing,
  { link, origin, target }: ResolvedLink,
): string | undefined {
  const { docs, future, moves } = repointing;
  // A URL with no path means the page that it is in, wherever that is.
  const isLocal = !/^[^?#]/.test(link.url);
  if (isLocal && moves) return undefined;
  const targetFrom = (other: string): Target => resolveLink(docs, other, link);
  const wanted = wantedFor(repointing, target, { origin, targetFrom });
  if (!wanted || (isLocal && docs.redirects.has(origin))) return undefined;

  const from = moves?.get(origin) ?? origin;
  if (isSameTarget(resolveLink(future, from, link), wanted)) return undefined;
  if (link.syntax === 'file') {
    const isSample = link.isOptional && wanted.kind === 'missing' && link.url.endsWith('.md');
    if (isSample || wanted.kind === 'external') return undefined;
  }
  const staysOnPage = isLocal && wanted.path === origin && wanted.hash !== '';
  const url = staysOnPage
    ? wanted.query + wanted.hash
    : respell(future, from, isLocal ? { ...link, url: 'page.md' } : link, wanted);
  return url === link.url ? undefined : url;
}

/** Even a URL whose target stays may need a change: its page moves, or a new page captures it. */
function wantedFor(
  { moves, retarget }: Repointing,
  target: Target,
  context: Context,
): Target | undefined {
  const mayShift = moves && (target.kind !== 'missing' || moves.has(context.origin));
  return retarget(target, context) ?? (mayShift ? target : undefined);
}

function repointRedirect(repointing: Repointing, redirect: Redirect, draft: Draft): void {
  const { docs, future, moves } = repointing;
  const { file, url = '' } = redirect;
  const target = targetOf(docs, redirect);
  // An entry's bare `#anchor` goes along with its key.
  if (!target || target.kind === 'external' || (moves && /^[?#]/.test(url))) return;
  const targetFrom = (origin: string): Target => resolve(docs, origin, url, 'redirect');
  const wanted = wantedFor(repointing, target, { origin: file.path, targetFrom });
  if (!wanted || isSameTarget(targetOf(future, redirect) ?? target, wanted)) return;
  const like = /^[?#]/.test(url) ? undefined : url;
  draft.edit(file, renderTarget(redirect, spell(future, file.path, wanted, like, 'redirect')));
}

/** A rule with a placeholder stays as it is, and goes on working through the stubs. */
function repointRules({ docs, future, retarget, skips }: Repointing, draft: Draft): void {
  for (const rule of docs.host.rules) {
    if (hasPlaceholder(rule) || !docs.host.ownFiles.has(rule.file) || skips?.(rule.file.path))
      continue;
    const target = targetOfRule(docs, rule);
    if (!target || target.kind === 'external' || target.kind === 'missing') continue;
    const wanted = retarget(target, { origin: rule.file.path, targetFrom: () => target });
    if (!wanted || isSameTarget(targetOfRule(future, rule) ?? target, wanted)) continue;

    const url = spellInRule(future, rule, wanted);
    if (rule.apply(url.replace(/[?#].*/s, '')) === undefined) {
      draft.edit(rule.file, renderRuleTarget(rule, url));
    } else {
      const message = `The rule for "${rule.from}" covers the new address, "${url}". Delete or narrow it.`;
      draft.note({ file: rule.file, offset: rule.range[0], message });
    }
  }
}
