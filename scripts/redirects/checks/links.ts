import { lacksAnchor } from '../addresses/anchors.js';
import { movedByHost, shortcutFor } from '../addresses/detour.js';
import { follow, isLive, redirectAt, targetOf } from '../addresses/follow.js';
import { forward, isAnswered } from '../addresses/forward.js';
import {
  baseIn,
  hasBase,
  internalLinks,
  locateMenuLink,
  resolveLink,
  respell,
  type ResolvedLink,
} from '../addresses/page-links.js';
import { resolve } from '../addresses/resolve.js';
import { anchorOf, isPageLike, type Target } from '../addresses/target.js';
import { splitUrl } from '../addresses/url.js';
import { isExcluded, type Docs } from '../docs.js';
import type { Code, Problem } from '../findings.js';
import { slugify } from '../markdown/vitepress-slugs.js';
import { describeDetour, describeMissing, describeMissingAnchor } from './advice.js';

export interface LinkOptions {
  /** Report dead links and anchors, as well as links to redirects. */
  findDead: boolean;
  onProgress?: (done: number, total: number) => void;
}

export function checkLinks(docs: Docs, { findDead, onProgress }: LinkOptions): Problem[] {
  if (!findDead && docs.redirects.size === 0) return [];
  const matters = (found: ResolvedLink): boolean =>
    redirectAt(docs, found.target) !== undefined ||
    (findDead && (found.target.kind === 'missing' || isDead(docs, found)));

  const inPages = [...docs.pages.values()].flatMap((page, index) => {
    onProgress?.(index, docs.pages.size);
    const isShown = !isExcluded(docs, page.path) || docs.includers.has(page.path);
    if (!isShown || docs.unreadable.has(page.path)) return [];
    return internalLinks(docs, page, matters).filter((found) => !repeatsStub(docs, found));
  });
  const inMenus = (docs.site?.menus.links ?? []).flatMap(
    (link) => locateMenuLink(docs, link) ?? [],
  );

  const problems = [...inPages, ...inMenus]
    .filter(({ link }) => !link.isOptional)
    .flatMap((found) => judgeLink(docs, found, findDead));
  // One string in a config may serve several sidebars.
  const keyOf = ({ file, offset, message }: Problem): string => `${file.path}:${offset}:${message}`;
  return [...new Map(problems.map((problem) => [keyOf(problem), problem])).values()];
}

export function judgeLink(docs: Docs, found: ResolvedLink, findDead: boolean): Problem[] {
  const { file, link, origin, target } = found;
  const speller = (other: Target): string => respell(docs, origin, link, other);
  const problems: Problem[] = [];
  const report = (code: Code, message: string): void =>
    void problems.push({ file, offset: link.offset, code, message, url: link.url, target });

  if (link.syntax === 'file' && redirectAt(docs, target)) {
    report('link-to-stub', `"${link.url}" is a redirect stub. Include the page that it points at.`);
  } else if (
    redirectAt(docs, target) ||
    (findDead && link.syntax !== 'file' && movedByHost(docs, target))
  ) {
    report('link-to-stub', describeDetour(link.url, shortcutFor(docs, target), speller));
  }
  if (!findDead || !isDead(docs, found) || worksInIncluder(docs, found)) return problems;

  const outcome = follow(docs, movedByHost(docs, target) ?? target);
  if (isLive(outcome)) report('dead-anchor', describeMissingAnchor(docs, outcome));
  else report('dead-link', describeMissing(docs, link.url, target, speller, file.path));
  return problems;
}

function isDead(docs: Docs, found: ResolvedLink): boolean {
  const { link, origin } = found;
  if (link.syntax === 'file') return found.target.kind === 'missing';
  const target = movedByHost(docs, found.target) ?? found.target;
  if (target.kind === 'missing') return !mayExist(docs, found);

  const outcome = target.hash === '' ? undefined : follow(docs, target);
  if (!outcome || !isLive(outcome) || !lacksAnchor(docs, outcome)) return false;
  if (docs.guests.has(origin)) return lacksAnchor(docs, outcome, 'github');
  if (link.syntax !== 'markdown' || !docs.site?.slugifiesAnchors) return true;
  return lacksAnchor(docs, { ...outcome, hash: `#${slugify(anchorOf(outcome))}` });
}

/** Whether something that the sources do not show may answer for a missing target. */
function mayExist(docs: Docs, { link, origin, target }: ResolvedLink): boolean {
  if (docs.guests.has(origin)) return false;
  if (isAnswered(forward(docs, target.path))) return true;
  if (!docs.site) return false;

  const isPage = isPageLike(target.path);
  const { ignoresLink } = docs.site;
  if (isPage && (docs.hasUnknownRoutes || ignoresLink === true)) return true;
  const leavesSite =
    link.syntax === 'html' &&
    hasBase(docs) &&
    link.url.startsWith('/') &&
    baseIn(docs, link) === '';
  if (isPage && leavesSite) return true;
  return ignoresLink !== true && [link.url, asVitePressSees(link.url)].some(ignoresLink);
}

/** The form of a URL that VitePress tests against `ignoreDeadLinks`. */
function asVitePressSees(url: string): string {
  const path = splitUrl(url).path.replace(/\.(?:html|md)$/, '');
  return (/^\.?\//.test(path) ? path : `./${path}`).replace(/\/$/, '/index');
}

/** The links of an included file start from the page that includes it. */
function worksInIncluder(docs: Docs, found: ResolvedLink): boolean {
  return [...(docs.includers.get(found.file.path) ?? [])].some(
    (origin) => !isDead(docs, { ...found, origin, target: resolveLink(docs, origin, found.link) }),
  );
}

/** A stub's body links to its target, whose problems are reported once, on the front matter. */
function repeatsStub(docs: Docs, { file, link, target }: ResolvedLink): boolean {
  const stub = docs.redirects.get(file.path);
  if (!stub) return false;
  const own = targetOf(docs, stub);
  return [target, resolve(docs, file.path, link.url, 'redirect')].some(
    ({ path, hash }) => path === file.path || (path === own?.path && hash === own.hash),
  );
}
