/* The nav bar and the sidebars, as the config gave them when it was run. */
import { posix } from 'node:path';
import { judgeLink } from '../checks/links.js';
import { resolve, ROOT } from '../addresses/resolve.js';
import { splitUrl } from '../addresses/url.js';
import type { Docs } from '../docs.js';
import { isExternal } from '../formats/redirect.js';
import { newFile } from '../formats/text-file.js';
import { sidebarKeyFor } from '../site/sidebar-keys.js';
import type { Route } from './collect.js';
import type { MenuItem, SidebarSection, SiteConfig, ThemeConfig } from './config.js';
import { lookUp, routeKey } from './route-key.js';

/** The link that takes the place of one that leads to a redirect. */
type Repoint = (link: string) => string | undefined;

function themesOf({ site }: SiteConfig): ThemeConfig[] {
  const folders = typeof site.additionalConfig === 'object' ? site.additionalConfig : {};
  const configs = [site, ...Object.values(site.locales), ...Object.values(folders)];
  return configs.flatMap((config) => config?.themeConfig ?? []);
}

/** Points the items that lead to a redirect at where it ends. */
export function repointMenus(site: SiteConfig, routes: ReadonlyMap<string, Route>): void {
  const { base } = site.site;
  const repoint: Repoint = (link) => {
    const { path, hash } = splitUrl(link);
    const route = path && !isExternal(link) && lookUp(routes, '/', posix.join('/', path), hash);
    if (!route) return undefined;
    // The theme adds the base.
    const to = isExternal(route.to) ? route.to : route.to.slice(base.length - 1);
    return hash && route.anchor === undefined ? to.replace(/#.*|$/, () => hash) : to;
  };

  for (const theme of themesOf(site)) {
    const { nav, sidebar } = theme;
    if (Array.isArray(nav)) theme.nav = repointNav(nav, repoint);
    if (Array.isArray(sidebar)) {
      theme.sidebar = repointSidebar(sidebar, repoint) as MenuItem[];
    } else if (sidebar) {
      const sections = Object.entries(sidebar).map(([key, section]) => [
        key,
        repointSidebar(section, repoint),
      ]);
      theme.sidebar = withKeysForMoved(Object.fromEntries(sections), routes, base);
    }
  }
}

function repointNav(items: MenuItem[], repoint: Repoint): MenuItem[] {
  return items.map((item) => ({
    ...item,
    ...(typeof item.link === 'string' && { link: repoint(item.link) ?? item.link }),
    ...(item.items && { items: repointNav(item.items, repoint) }),
  }));
}

/** An item is dropped only where the sidebar has another for its target. */
function repointSidebar(section: SidebarSection, repoint: Repoint): SidebarSection {
  const items = withoutBases(section);
  const links = linksIn(items).map(({ link }) => link);
  if (!links.some(repoint)) return section;
  const listed = new Set(links.filter((link) => !repoint(link)).map(identityOf));

  const rewrite = (list: MenuItem[]): MenuItem[] =>
    list.flatMap(({ link, ...rest }) => {
      const moved = link === undefined ? undefined : repoint(link);
      const isRepeat = moved !== undefined && listed.has(identityOf(moved));
      if (moved !== undefined) listed.add(identityOf(moved));
      const children = rest.items && rewrite(rest.items);
      const hasLink = link !== undefined && !isRepeat;
      if (!hasLink && !children?.length && (isRepeat || rest.items?.length)) return [];
      return [
        { ...rest, ...(hasLink && { link: moved ?? link }), ...(children && { items: children }) },
      ];
    });
  return rewrite(items);
}

function identityOf(link: string): string {
  const { path, hash } = splitUrl(link);
  return isExternal(link) ? link : routeKey(posix.join('/', path), hash);
}

/** The items with each `base` written into their links, so that one can lead anywhere. */
function withoutBases(section: SidebarSection, inherited = ''): MenuItem[] {
  if (!Array.isArray(section)) return withoutBases(section.items ?? [], section.base);
  return section.map(({ base: own, ...item }) => {
    const base = own || inherited;
    const isPrefixed = typeof item.link === 'string' && item.link !== '' && !isExternal(item.link);
    return {
      ...item,
      ...(isPrefixed && { link: base + item.link }),
      ...(item.items && { items: withoutBases(item.items, base) }),
    };
  });
}

function linksIn(items: MenuItem[]): (MenuItem & { link: string })[] {
  return items.flatMap((item) => [
    ...(typeof item.link === 'string' && item.link ? [{ ...item, link: item.link }] : []),
    ...linksIn(item.items ?? []),
  ]);
}

/** A page that has left the folder of its sidebar, for one that has none, keeps that sidebar. */
function withKeysForMoved(
  sidebar: Record<string, SidebarSection>,
  routes: ReadonlyMap<string, Route>,
  base: string,
): Record<string, SidebarSection> {
  const keys = Object.keys(sidebar);
  const listed = new Map(
    Object.entries(sidebar).map(([key, section]) => [
      key,
      new Set(linksIn(withoutBases(section)).map(({ link }) => routeKey(splitUrl(link).path))),
    ]),
  );
  const added: Record<string, SidebarSection> = {};
  for (const { page, anchor, to, isPage } of routes.values()) {
    if (!isPage || anchor !== undefined) continue;
    const address = routeKey(splitUrl(to).path.slice(base.length));
    const moved = `${address.replace(/\/$/, '/index')}.md`;
    const key = sidebarKeyFor(keys, page) ?? '';
    const section = listed.get(key)?.has(address) && sidebar[key];
    if (section && sidebarKeyFor(keys, moved) === undefined) added[moved] ??= section;
  }
  return { ...sidebar, ...added };
}

/** A line for each item that leads nowhere. VitePress checks only the links in pages. */
export function deadMenuLinks(site: SiteConfig, docs: Docs): string[] {
  const rules = site.ignoreDeadLinks;
  if (rules === true) return [];
  const isIgnored = (url: string): boolean =>
    (Array.isArray(rules) ? rules : []).some((rule) =>
      typeof rule === 'function'
        ? rule(url, '')
        : typeof rule === 'string'
          ? rule === url
          : url.search(rule) >= 0,
    );

  const lines = themesOf(site).flatMap(({ nav, sidebar = [] }) => {
    const sections = Array.isArray(sidebar) ? [sidebar] : Object.values(sidebar || {});
    const menus = {
      nav: Array.isArray(nav) ? nav : [],
      sidebar: sections.flatMap((each) => withoutBases(each)),
    };
    return Object.entries(menus).flatMap(([menu, items]) =>
      linksIn(items)
        .filter(({ link, target }) => !target && /^[^?#]/.test(link) && !isIgnored(link))
        .flatMap(({ link, text }) =>
          faultsOf(docs, link).map((fault) => `${menu} item "${text}": ${fault}`),
        ),
    );
  });
  return [...new Set(lines)];
}

function faultsOf(docs: Docs, url: string): string[] {
  const link = { syntax: 'config', url, range: [0, 0], offset: 0 } as const;
  const found = { file: newFile(ROOT, ''), link, origin: ROOT, target: resolve(docs, ROOT, url) };
  return judgeLink(docs, found, true)
    .filter(({ code }) => code !== 'link-to-stub')
    .map(({ message }) => message);
}
