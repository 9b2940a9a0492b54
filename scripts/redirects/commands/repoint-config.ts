/* Keeps a VitePress config in step with the pages: its links, and its patterns of paths. */
import { groupBy } from '../../../eslint-plugin/common/collections.js';
import {
  placeOf,
  type Literal,
  type Part,
  type Text,
} from '../../../eslint-plugin/config-evaluator/values.js';
import { locateMenuLink } from '../addresses/page-links.js';
import { routeOf } from '../docs.js';
import { renderLiteral } from '../render.js';
import { editTexts, type Wish } from '../site/edit-texts.js';
import type { MenuLink } from '../site/menus.js';
import { excluderOf } from '../site/read-site.js';
import { sidebarKeyFor, withSlash } from '../site/sidebar-keys.js';
import type { Draft } from './plan.js';
import { urlFor, type Repointing } from './repoint.js';

/** A page's path before and after, which for most pages is the same. */
type Journey = readonly [from: string, to: string];

interface ConfigWish extends Wish {
  link?: MenuLink;
}

/** `renames` holds the pages that change places, or have. */
export function repointConfig(
  repointing: Repointing,
  draft: Draft,
  renames: ReadonlyMap<string, string> = new Map(),
): void {
  const { docs, future } = repointing;
  if (!docs.site) return;
  const { menus, srcExclude } = docs.site;
  const origins = new Map([...renames].map(([from, to]) => [to, from]));
  const paths = [...(renames.size > 0 ? future.pages.keys() : [])]
    .filter((path) => !future.redirects.has(path) && !future.guests.has(path))
    .map((path): Journey => [origins.get(path) ?? path, path]);
  const routes = paths
    .filter(([, to]) => future.addresses.has(to.normalize()))
    .map(([from, to]): Journey => [`/${routeOf(docs, from)}`, `/${routeOf(docs, to)}`]);

  const keyWishes = menus.sidebarKeys.map((keys) => wishesForKeys(keys, routes));
  const excludeWishes = srcExclude.map((text) => adapt(text, paths, (glob) => excluderOf([glob])));
  const wishes: ConfigWish[] = [
    ...menus.links.map((link) => wishForLink(repointing, link)),
    ...keyWishes.flat(),
    ...menus.activeMatches.map((text) => adapt(text, routes, activeMatcher)),
    ...excludeWishes,
  ].map((wish) =>
    repointing.skips?.(placeOf(wish.text)?.file.path ?? '')
      ? { ...wish, wanted: wish.text.value }
      : wish,
  );

  const { values, unmet } = editTexts(wishes);
  for (const [literal, value] of values) draft.edit(literal.file, renderLiteral(literal, value));
  const left = withOwnBases(unmet, wishes, draft);
  for (const { text, wanted } of left) {
    noteAt(
      draft,
      text,
      `Change "${text.value}" to "${wanted}" yourself: it is computed, or shared with other links.`,
    );
  }

  const finalValue = (wish: Wish): string => (left.includes(wish) ? wish.text.value : wish.wanted);
  for (const keys of keyWishes) noteLostSidebars(repointing, keys, finalValue, routes, draft);
  const isExcluded = excluderOf(excludeWishes.map(finalValue));
  for (const { text } of excludeWishes) {
    const wasExcluded = excluderOf([text.value]);
    const exposed = paths.find(([from, to]) => wasExcluded(from) && !isExcluded(to))?.[1];
    if (exposed) noteAt(draft, text, `srcExclude no longer leaves out ${exposed}. Add it.`);
  }
}

function noteAt(draft: Draft, text: Text, message: string): void {
  const place = placeOf(text);
  if (place) draft.note({ ...place, message });
}

function wishForLink(repointing: Repointing, link: MenuLink): ConfigWish {
  const found = locateMenuLink(repointing.docs, link);
  const { url: text, property } = link;
  // A bare name that comes from elsewhere, such as a list that is mapped, may be the label too.
  const owns = ({ value, literal }: Part): boolean =>
    value.includes('/') || (value !== '' && isInside(literal, property));
  return { text, wanted: (found && urlFor(repointing, found)) ?? text.value, owns, link };
}

function isInside(literal: Literal | undefined, property: MenuLink['property']): boolean {
  if (!literal || literal.file !== property?.file) return false;
  return literal.range[0] >= property.range[0] && literal.range[1] <= property.range[1];
}

/** An item whose page leaves the `base` of its group gets a `base` of its own. */
function withOwnBases(unmet: ConfigWish[], all: readonly ConfigWish[], draft: Draft): Wish[] {
  const placeOfItem = ({ link }: ConfigWish): string =>
    `${link?.property?.file.path}:${link?.property?.range[0]}`;
  const uses = groupBy(all, placeOfItem);

  return unmet.filter((wish) => {
    const { leaf, property } = wish.link ?? {};
    const [name, base] = [leaf?.link, leaf?.base].map((text) =>
      text?.parts.length === 1 ? text.parts[0]?.literal : undefined,
    );
    const isAgreed = uses.get(placeOfItem(wish))?.every(({ wanted }) => wanted === wish.wanted);
    if (
      !property ||
      !name ||
      !isInside(name, property) ||
      !isAgreed ||
      !wish.wanted.startsWith('/')
    )
      return true;
    const sharesBase = all.some(
      (other) =>
        placeOfItem(other) !== placeOfItem(wish) &&
        other.text.parts.some(({ literal }) => literal && literal === base),
    );
    if (leaf?.base && (!base || sharesBase)) return true;

    const cut = wish.wanted.search(/[^/]*\/?(?:[?#].*)?$/s) || 1;
    const [folder, rest] = [wish.wanted.slice(0, cut), wish.wanted.slice(cut) || 'index'];
    const [start] = property.range;
    const key = /^["']/.test(property.file.text.charAt(start)) ? '"base"' : 'base';
    const added = `${key}: ${name.quote}${renderLiteral(name, folder).text}${name.quote}, `;
    draft.edit(name.file, renderLiteral(name, rest));
    draft.edit(
      (base ?? name).file,
      base ? renderLiteral(base, folder) : { range: [start, start], text: added },
    );
    return false;
  });
}

function wishesForKeys(keys: readonly Text[], routes: readonly Journey[]): Wish[] {
  const taken = new Set(keys.map(({ value }) => withSlash(value)));
  return keys.map((key) => {
    const wish = adapt(key, routes, (prefix) => (route) => route.startsWith(withSlash(prefix)));
    // A second key of the same name would hide the first.
    const isFree = !taken.has(withSlash(wish.wanted));
    taken.add(withSlash(wish.wanted));
    return isFree ? wish : { ...wish, wanted: key.value };
  });
}

function noteLostSidebars(
  { moves }: Repointing,
  keys: readonly Wish[],
  finalValue: (wish: Wish) => string,
  routes: readonly Journey[],
  draft: Draft,
): void {
  const shownAt = (route: string, valueOf: (wish: Wish) => string): Wish | undefined => {
    const key = sidebarKeyFor(keys.map(valueOf), route);
    return keys.find((wish) => valueOf(wish) === key);
  };
  const strays = routes.flatMap(([from, to]) => {
    const key = from === to ? undefined : shownAt(from, ({ text }) => text.value);
    const now = key && shownAt(to, finalValue);
    // Whoever renamed a page by hand has chosen the sidebar that it now has.
    return key && now !== key && (moves || !now) ? [{ key, to }] : [];
  });
  for (const [key, [first, ...others]] of groupBy(strays, ({ key }) => key)) {
    const pages = `${first?.to.slice(1)}${others.length > 0 ? ` and ${others.length} more` : ''}`;
    const message = `The sidebar for "${finalValue(key)}" is no longer shown on ${pages}. Add a key for the new address, or list the page in the sidebar that is shown there.`;
    noteAt(draft, key.text, message);
  }
}

function activeMatcher(pattern: string): (route: string) => boolean {
  try {
    // `/guide/` also matches in `/fr/guide/`, but is meant for the start of a path.
    const expression = new RegExp(pattern.replace(/^\//, '^/'));
    return (route) => expression.test(route.replace(/(?:(?<=\/)index)?\.md$/, ''));
  } catch {
    return () => false;
  }
}

/** Renames a folder or a page in a pattern, if the pattern then fits the pages that it did. */
function adapt(
  text: Text,
  journeys: readonly Journey[],
  matcherOf: (pattern: string) => (path: string) => boolean,
): Wish {
  const wish = { text, wanted: text.value, owns: () => true };
  if (journeys.length === 0) return wish;
  const fits = matcherOf(text.value);
  const stray = journeys.find(([from, to]) => from !== to && fits(from) && !fits(to));
  if (!stray) return wish;

  const wanted = renamingsOf(stray)
    .map(([from, to]) => replaceName(text.value, from, to))
    .find((pattern) => {
      const fitsNow = matcherOf(pattern);
      return journeys.every(([from, to]) => fits(from) === fitsNow(to));
    });
  return { ...wish, wanted: wanted ?? text.value };
}

/** What may have been renamed on the way from one path to the other, the outermost first. */
function renamingsOf(journey: Journey): Journey[] {
  const [from = [], to = []] = journey.map((path) => path.replace(/^\/|\.md$/g, '').split('/'));
  const renamings: Journey[] = [];
  do renamings.unshift([from.join('/'), to.join('/')]);
  while (from.pop() === to.pop() && from.length > 0 && to.length > 0);
  return renamings;
}

function replaceName(pattern: string, from: string, to: string): string {
  const escaped = from.replace(/[^\w/]/g, '\\$&');
  return pattern.replace(new RegExp(String.raw`(?<![\w-])${escaped}(?![\w-])`), () => to);
}
