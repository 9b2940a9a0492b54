import { lacksAnchor } from './addresses/anchors.js';
import { destinationOf, follow, isLive, redirectAt, targetOf } from './addresses/follow.js';
import { internalLinks, resolveLink, type ResolvedLink } from './addresses/page-links.js';
import type { Target } from './addresses/resolve.js';
import { describeDetour, describeMissing, describeMissingAnchor } from './advice.js';
import type { Docs } from './collect.js';
import type { Code, Problem } from './findings.js';
import type { TextFile } from './formats/text-file.js';

export interface LinkOptions {
  /** Report dead links and anchors, as well as links to stubs. */
  findDead: boolean;
  onProgress?: (done: number, total: number) => void;
}

export function validateLinks(docs: Docs, { findDead, onProgress }: LinkOptions): Problem[] {
  if (!findDead && docs.redirects.size === 0) return [];
  const matters = (target: Target): boolean =>
    redirectAt(docs, target) !== undefined || (findDead && isDead(docs, target));

  return [...docs.pages.values()].flatMap((page, index) => {
    onProgress?.(index, docs.pages.size);
    if (docs.unreadable.has(page.path)) return [];
    const hosts = [...(docs.includers.get(page.path) ?? [])];
    // The links of an included file start from the page that includes it.
    const worksInHost = ({ link }: ResolvedLink): boolean =>
      hosts.some((host) => !isDead(docs, resolveLink(docs, host, link)));

    return internalLinks(docs, page, matters)
      .filter((found) => !found.link.isOptional && !repeatsStub(docs, page, found.target))
      .flatMap((found) => [
        ...detour(docs, page, found),
        ...(findDead && isDead(docs, found.target) && !worksInHost(found)
          ? [death(docs, page, found)]
          : []),
      ]);
  });
}

function isDead(docs: Docs, target: Target): boolean {
  if (target.kind === 'missing') return true;
  const outcome = follow(docs, target);
  return target.hash !== '' && isLive(outcome) && lacksAnchor(docs, outcome);
}

/** A stub's body links to its target, whose problems are reported once, on the front matter. */
function repeatsStub(docs: Docs, page: TextFile, { path, hash }: Target): boolean {
  const stub = docs.redirects.get(page.path);
  if (!stub) return false;
  const target = targetOf(docs, stub);
  return path === page.path || (path === target?.path && hash === target.hash);
}

function detour(docs: Docs, page: TextFile, found: ResolvedLink): Problem[] {
  const { link, target } = found;
  if (!redirectAt(docs, target)) return [];
  const message =
    link.syntax === 'file'
      ? `"${link.url}" is a redirect stub. Include the page that it points at.`
      : describeDetour(docs, page.path, link.url, destinationOf(docs, target));
  return [problemAt(page, found, 'link-to-stub', message)];
}

function death(docs: Docs, page: TextFile, found: ResolvedLink): Problem {
  const { link, target } = found;
  const outcome = follow(docs, target);
  if (isLive(outcome)) {
    return problemAt(page, found, 'dead-anchor', describeMissingAnchor(docs, outcome));
  }
  const message = describeMissing(docs, page.path, link.url, target, page.path);
  return problemAt(page, found, 'dead-link', message);
}

function problemAt(file: TextFile, { link }: ResolvedLink, code: Code, message: string): Problem {
  return { file, offset: link.offset, code, message };
}
