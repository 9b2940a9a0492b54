import { anchorOf, anchorsAt } from './addresses/anchors.js';
import type { Target } from './addresses/resolve.js';
import { spell } from './addresses/spell.js';
import { nearest, nearestTarget } from './addresses/suggest.js';
import { splitUrl } from './addresses/url.js';
import type { Docs } from './collect.js';

/** Words for a URL in the file `from` that leads nowhere. The page `except` is never suggested. */
export function describeMissing(
  docs: Docs,
  from: string,
  url: string,
  target: Target,
  except: string,
): string {
  const missing = `"${splitUrl(url).path}" does not exist`;
  const guess = nearestTarget(docs, target.path, except);
  if (!guess) return `${missing}. Correct the path, or restore the file.`;

  const suggestion = spell(docs, from, guess, url);
  const differsInCase = suggestion.toLowerCase() === splitUrl(url).path.toLowerCase();
  return `${missing}${differsInCase ? ': letter case counts' : ''}. Did you mean "${suggestion}"?`;
}

export function describeMissingAnchor(docs: Docs, target: Target): string {
  const anchor = anchorOf(target);
  const anchors = anchorsAt(docs, target);
  const twin = anchors.find((id) => id.normalize() === anchor.normalize());
  if (twin) {
    return `${target.path} has no anchor "#${anchor}": its letters are composed differently in Unicode. Write "#${encodeURIComponent(twin)}".`;
  }
  // A heading that has gained a word is a better guess than another that is spelled alike.
  const guess = anchors.find((id) => id.startsWith(`${anchor}-`)) ?? nearest(anchor, anchors);
  const advice = guess
    ? `Did you mean "#${guess}"?`
    : 'Name one of its headings, or drop the anchor.';
  return `${target.path} has no anchor "#${anchor}". ${advice}`;
}

/** Words for a URL in the file `from` that leads to a redirect. */
export function describeDetour(
  docs: Docs,
  from: string,
  url: string,
  destination: Target | undefined,
): string {
  const advice = destination
    ? `Point straight at "${spell(docs, from, destination, url)}", or run with --fix.`
    : 'It leads to no page: mend it first.';
  return `"${url}" is a redirect. ${advice}`;
}
