import { anchorsAt } from '../addresses/anchors.js';
import { nearest, nearestTarget } from '../addresses/suggest.js';
import { anchorOf, type Target } from '../addresses/target.js';
import { splitUrl } from '../addresses/url.js';
import { isExcluded, routeOf, type Docs } from '../docs.js';

/** Writes a target in the manner of the URL that is at fault. */
export type Speller = (target: Target) => string;

/** Words for a URL that leads nowhere. The page `except` is never suggested. */
export function describeMissing(
  docs: Docs,
  url: string,
  target: Target,
  spell: Speller,
  except?: string,
): string {
  const written = splitUrl(url).path;
  const name = target.path.replace(/\.(?:md|html)$/, '');
  const source = [`${name}.md`, `${name}/index.md`].find((path) => docs.pages.has(path));
  if (source && isExcluded(docs, source)) {
    return `"${written}" is not part of the site: srcExclude leaves out ${source}.`;
  }

  const guess = nearestTarget(docs, target.path, except);
  if (!guess) return `"${written}" does not exist. Correct the path, or restore the file.`;
  const suggestion = spell(guess);
  const differsInCase = suggestion.toLowerCase() === written.toLowerCase();
  const isRewritten = source !== undefined && routeOf(docs, source) !== source;
  const cause = isRewritten
    ? `: rewrites gives ${source} another address`
    : differsInCase
      ? ': letter case counts'
      : '';
  return `"${written}" does not exist${cause}. Did you mean "${suggestion}"?`;
}

export function describeMissingAnchor(docs: Docs, target: Target): string {
  const anchor = anchorOf(target);
  if (target.kind === 'file') {
    return `The folder ${target.path}/ has no README, and so no anchor "#${anchor}". Name a page in it.`;
  }
  const anchors = anchorsAt(docs, target);
  const twin = anchors.find((id) => id.normalize() === anchor.normalize());
  if (twin) {
    return `${target.path} has no anchor "#${anchor}": its letters are composed differently in Unicode. Write "#${encodeURIComponent(twin)}".`;
  }
  // A heading that has gained a word is a better guess than another that is spelled alike.
  const guess =
    anchors.find((id) => id.startsWith(`${anchor}-`)) ??
    anchors.find((id) => id.endsWith(`-${anchor}`)) ??
    nearest(anchor, anchors);
  const advice = guess
    ? `Did you mean "#${guess}"?`
    : 'Name one of its headings, or drop the anchor.';
  return `${target.path} has no anchor "#${anchor}". ${advice}`;
}

/** Words for a URL that leads to a redirect. */
export function describeDetour(
  url: string,
  destination: Target | undefined,
  spell: Speller,
): string {
  const advice = destination
    ? `Point straight at "${spell(destination)}", or run with --fix.`
    : 'It leads to no page: mend it first.';
  return `"${url}" is a redirect. ${advice}`;
}
