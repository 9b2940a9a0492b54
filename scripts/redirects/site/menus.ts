/* The links of the nav bar, the sidebars and the rest of a theme's config. */
import {
  Fields,
  isTruthy,
  itemsOf,
  joinTexts,
  memberOf,
  optionsOf,
  Text,
  textsOf,
  Unknown,
  type Field,
  type Place,
  type Value,
} from '../../../eslint-plugin/config-evaluator/values.js';

export interface MenuLink {
  /** With the `base` of its sidebar group before it. */
  url: Text;
  property: Field['source'];
  /** Whether it may rightly lead to no page, as a link with a `target` may. */
  isOptional: boolean;
  /** For an item under a `base` that has no children: its `link` and its own `base`, if any. */
  leaf?: { link: Text; base: Text | undefined };
}

export interface Computed extends Place {
  /** For one link: its code, which may show which page it is for. */
  code?: string;
}

export interface Menus {
  links: MenuLink[];
  /** For each sidebar that is an object, its keys: the paths under which each part is shown. */
  sidebarKeys: Text[][];
  activeMatches: Text[];
  bases: Text[];
  /** The items and links that only running the config would tell. */
  computed: Computed[];
}

export function noMenus(): Menus {
  return { links: [], sidebarKeys: [], activeMatches: [], bases: [], computed: [] };
}

/** Settings that hold no links to pages, or that are read apart. */
const SKIPPED = new Set(['nav', 'sidebar', 'logo', 'search', 'algolia', 'socialLinks', 'editLink']);
const MAX_DEPTH = 20;

/** The menus of some configs, and of their locales. */
export function readMenus(configs: readonly Fields[]): Menus {
  const menus = noMenus();
  const locales = configs.flatMap((config) => valuesOf(memberOf(config, 'locales')));
  for (const locale of objectsIn(locales)) addLinks(menus, locale, undefined, true);

  for (const theme of objectsIn(
    [...configs, ...locales].map((each) => memberOf(each, 'themeConfig')),
  )) {
    const computed: Computed[] = [];
    addItems({ ...menus, computed }, memberOf(theme, 'nav'), undefined, 0);
    // A nav bar's computed lists are mostly of other versions and languages, on other sites.
    menus.computed.push(...computed.filter(({ code }) => code !== undefined));
    for (const sidebar of optionsOf(memberOf(theme, 'sidebar'))) addSidebar(menus, sidebar);
    addLogo(menus, theme);
    for (const [key, field] of theme.fields) {
      if (!SKIPPED.has(key)) addOtherLinks(menus, field.value(), 0);
    }
  }
  return menus;
}

function objectsIn(value: Value): Fields[] {
  return itemsOf(value).filter((item) => item instanceof Fields);
}

function valuesOf(value: Value): Value[] {
  return objectsIn(value).flatMap(({ fields }) =>
    [...fields.values()].map((field) => field.value()),
  );
}

function addSidebar(menus: Menus, sidebar: Value): void {
  if (!(sidebar instanceof Fields)) return addItems(menus, sidebar, undefined, 0);
  menus.sidebarKeys.push([...sidebar.fields.values()].map(({ key }) => key));
  // A section is a list of items, or an object that has a `base` and `items` as a group does.
  for (const section of valuesOf(sidebar)) addItems(menus, section, undefined, 0);
}

function addItems(menus: Menus, items: Value, inherited: Value, depth: number): void {
  for (const item of depth < MAX_DEPTH ? itemsOf(items) : []) {
    if (item instanceof Unknown && item.place) menus.computed.push(item.place);
    if (!(item instanceof Fields)) continue;
    const own = memberOf(item, 'base');
    const base = isTruthy(own) === false ? inherited : own;
    addLinks(menus, item, base, memberOf(item, 'target') !== undefined);
    menus.bases.push(...textsOf(own));
    menus.activeMatches.push(...textsOf(memberOf(item, 'activeMatch')));
    addItems(menus, memberOf(item, 'items'), base, depth + 1);
  }
}

function addLinks(menus: Menus, item: Fields, base: Value, isOptional: boolean): void {
  const property = item.fields.get('link')?.source;
  const noteComputed = (): void => {
    if (!property) return;
    const { file, range } = property;
    menus.computed.push({ file, offset: range[0], code: file.text.slice(...range) });
  };
  if (memberOf(item, 'link') instanceof Unknown) noteComputed();

  for (const link of textsOf(memberOf(item, 'link'))) {
    if (link.value === '') continue;
    if (base === undefined || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(link.value)) {
      menus.links.push({ url: link, property, isOptional });
    } else if (base instanceof Text) {
      const own = item.fields.has('base') ? base : undefined;
      const leaf = item.fields.has('items') ? undefined : { link, base: own };
      menus.links.push({ url: joinTexts(base, link), property, isOptional, leaf });
    } else {
      noteComputed();
    }
  }
}

/** A theme's package may supply the file, so a logo is moved but never reported. */
function addLogo(menus: Menus, theme: Fields): void {
  const logo = memberOf(theme, 'logo');
  const images = [logo, ...['src', 'light', 'dark'].map((key) => memberOf(logo, key))];
  for (const url of textsOf(images))
    menus.links.push({ url, property: undefined, isOptional: true });
}

/** Custom themes list links in footers and banners, with the same key. */
function addOtherLinks(menus: Menus, value: Value, depth: number): void {
  for (const object of depth < MAX_DEPTH / 4 ? objectsIn(value) : []) {
    const [link] = textsOf(memberOf(object, 'link'));
    const isOptional = memberOf(object, 'target') !== undefined;
    if (link?.value.startsWith('/')) addLinks(menus, object, undefined, isOptional);
    for (const inner of valuesOf(object)) addOtherLinks(menus, inner, depth + 1);
  }
}
