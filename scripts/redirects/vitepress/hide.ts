import { posix } from 'node:path';
import { isExternal } from '../formats/redirect.js';
import { readStub } from '../formats/stub.js';
import { newFile } from '../formats/text-file.js';
import { routeKey } from './route-key.js';
import type { SidebarItem, SidebarSection, SiteConfig, ThemeConfig } from './site.js';

type IsRedirect = (url: string) => boolean;

/** Takes redirects out of the sidebars, the local search and the sitemap. */
export function hideRedirects(site: SiteConfig, keys: ReadonlySet<string>): void {
  const isRedirect: IsRedirect = (url) =>
    !isExternal(url) && keys.has(routeKey(posix.normalize(url.replace(/[?#].*/, '') || '/')));

  for (const { themeConfig } of [site.site, ...Object.values(site.site.locales)]) {
    if (themeConfig?.sidebar) themeConfig.sidebar = filterSidebar(themeConfig.sidebar, isRedirect);
  }
  hideFromSearch(site.site.themeConfig);
  hideFromSitemap(site, isRedirect);
}

function filterSidebar(
  sidebar: NonNullable<ThemeConfig['sidebar']>,
  isRedirect: IsRedirect,
): ThemeConfig['sidebar'] {
  const filter = (items: SidebarItem[], inherited = ''): SidebarItem[] =>
    items.flatMap((item) => {
      const base = item.base ?? inherited;
      const { link, ...rest } = item;
      const staysLinked = link !== undefined && !isRedirect(isExternal(link) ? link : base + link);
      const children = item.items && filter(item.items, base);
      const isEmptied = !children?.length && (link !== undefined || Boolean(item.items?.length));
      if (!staysLinked && isEmptied) return [];
      return [{ ...(staysLinked ? item : rest), ...(children && { items: children }) }];
    });
  const filterSection = (section: SidebarSection): SidebarSection =>
    Array.isArray(section)
      ? filter(section)
      : { ...section, items: filter(section.items, section.base) };

  if (Array.isArray(sidebar)) return filter(sidebar);
  return Object.fromEntries(
    Object.entries(sidebar).map(([path, section]) => [path, filterSection(section)]),
  );
}

function hideFromSearch({ search }: ThemeConfig): void {
  if (search?.provider !== 'local' || !search.options) return;
  const own = search.options._render;
  search.options._render = (source, env, markdown) => {
    if (readStub(newFile(env.relativePath, source.replace(/^\uFEFF/, '')), [])) return '';
    if (own) return own(source, env, markdown);
    const html = markdown.render(source, env);
    return env.frontmatter?.search === false ? '' : html;
  };
}

function hideFromSitemap(site: SiteConfig, isRedirect: IsRedirect): void {
  if (!site.sitemap) return;
  const own = site.sitemap.transformItems;
  const isPage = ({ url }: { url: string }): boolean => !isRedirect(url);
  site.sitemap = {
    ...site.sitemap,
    transformItems(items) {
      const pages = items
        .filter(isPage)
        .map((item) => (item.links ? { ...item, links: item.links.filter(isPage) } : item));
      return own ? own(pages) : pages;
    },
  };
}
