import { targetOf } from '../addresses/follow.js';
import { internalLinks } from '../addresses/page-links.js';
import type { Target } from '../addresses/resolve.js';
import { relativePath, spell } from '../addresses/spell.js';
import type { Docs } from '../collect.js';
import type { Redirect } from '../formats/redirect.js';
import { applyEdits, type Edit, type TextFile } from '../formats/text-file.js';
import type { Link } from '../markdown/links.js';
import { renderLink, renderTarget } from '../render.js';
import { isLinked, type Change } from '../write.js';

/** Gives the target that a URL in the file `from` should have, or undefined to leave the URL. */
export type Retarget = (target: Target, url: string, from: string) => Target | undefined;

export interface Repointing {
  docs: Docs;
  /** The docs as they will be, for which the new URLs are spelled. */
  future: Docs;
  retarget: Retarget;
}

/** Repoints the links and redirects in every file that `skip` does not name. */
export function repointAll(repointing: Repointing, skip = new Set<string>()): Change[] {
  const { root, pages, ledger } = repointing.docs;
  return [...pages.values(), ...(ledger ? [ledger] : [])]
    .filter(({ path }) => !skip.has(path))
    .map((before) => ({ path: before.path, before, after: repoint(repointing, before) }))
    .filter(({ path, before, after }) => after.text !== before.text && !isLinked(root, path));
}

/** A file with its links and redirects repointed, for life at `path`. */
export function repoint(repointing: Repointing, file: TextFile, path = file.path): TextFile {
  const { docs, future, retarget } = repointing;
  const edits: Edit[] = [];

  for (const redirect of redirectsIn(docs, file)) {
    const target = targetOf(docs, redirect);
    const next = target && retarget(target, redirect.url ?? '', file.path);
    if (next) edits.push(renderTarget(redirect, spell(future, path, next, redirect.url)));
  }

  // A URL with no path means the page that it is in, wherever that is.
  const matters = (target: Target, url: string): boolean =>
    /^[^?#]/.test(url) && retarget(target, url, file.path) !== undefined;
  for (const { link, target } of file === docs.ledger ? [] : internalLinks(docs, file, matters)) {
    const next = retarget(target, link.url, file.path);
    const url = next && urlFor(future, path, next, link);
    if (url !== undefined && url !== link.url) edits.push(renderLink(file, link, url));
  }
  return { ...applyEdits(file, edits), path };
}

function redirectsIn(docs: Docs, file: TextFile): Redirect[] {
  const redirects =
    file === docs.ledger ? [...docs.redirects.values()] : [docs.redirects.get(file.path)];
  return redirects.filter((redirect): redirect is Redirect => redirect?.file === file);
}

function urlFor(docs: Docs, from: string, target: Target, link: Link): string | undefined {
  if (link.syntax !== 'file') return spell(docs, from, target, link.url);
  const isSample = link.isOptional && target.kind === 'missing' && link.url.endsWith('.md');
  if (target.kind === 'external' || isSample) return undefined;
  if (link.url.startsWith('@')) return `@/${target.path}`;
  const path = relativePath(from, target.path);
  return path.startsWith('../') ? path : `./${path}`;
}
