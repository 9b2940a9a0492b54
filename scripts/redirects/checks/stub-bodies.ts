import { follow, isLive, outcomeOf } from '../addresses/follow.js';
import { resolve } from '../addresses/resolve.js';
import type { Target } from '../addresses/target.js';
import { flavorOf, type Docs } from '../docs.js';
import type { Problem } from '../findings.js';
import type { Redirect } from '../formats/redirect.js';
import { headingIdsOf } from '../markdown/anchors.js';
import { linksIn } from '../markdown/links.js';

/** A reader on GitHub follows a stub's body, and a visitor to the site its `redirect_to`. */
export function checkStubBodies(docs: Docs): Problem[] {
  return [...docs.redirects.values()].flatMap((redirect) =>
    redirect.kind === 'stub' ? checkBody(docs, redirect) : [],
  );
}

function checkBody(docs: Docs, stub: Redirect): Problem[] {
  const { file, url } = stub;
  const flavor = flavorOf(docs, file.path);
  const outcome = outcomeOf(docs, stub);
  const [link, ...others] = linksIn(file, flavor, () => true).filter(
    ({ syntax, offset }) =>
      syntax === 'html' || (syntax === 'markdown' && file.text[offset] !== '!'),
  );
  // A body with headings or more links is an article, which may link anywhere.
  if (!link || others.length > 0 || !isLive(outcome) || headingIdsOf(file, flavor).size > 0)
    return [];

  const target = resolve(docs, file.path, link.url);
  const leadsThere = (start: Target): boolean => {
    const end = follow(docs, start);
    return isLive(end) && pathOf(end) === pathOf(outcome);
  };
  if ([target, resolve(docs, file.path, link.url, 'redirect')].some(leadsThere)) return [];
  // The site's own address, written in full, may be the same page.
  if (target.kind === 'external' && outcome.kind !== 'external' && isAddressOf(target, outcome))
    return [];

  const message = `The stub links to "${link.url}", but redirects to "${url}". Make the two agree.`;
  return [
    { file, offset: link.offset, code: 'stub-body-mismatch', message, url: link.url, target },
  ];
}

function pathOf({ path }: Target): string {
  return path.replace(/\/$/, '');
}

function isAddressOf(external: Target, page: Target): boolean {
  const nameOf = (target: Target): string =>
    pathOf(target).replace(/(?:\/(?:_?index|README))?\.(?:mdx?|html)$/, '');
  return nameOf(external).endsWith(`/${nameOf(page)}`);
}
