import { posix } from 'node:path';
import { isExternal } from '../formats/redirect.js';
import { readStub } from '../formats/stub.js';
import { newFile } from '../formats/text-file.js';
import { routeKey } from './route-key.js';
import type { SiteConfig, ThemeConfig } from './config.js';

type IsRedirect = (url: string) => boolean;

/** Takes redirects out of the local search and the sitemap. */
export function hideRedirects(site: SiteConfig, keys: ReadonlySet<string>): void {
  const isRedirect: IsRedirect = (url) =>
    !isExternal(url) && keys.has(routeKey(posix.normalize(url.replace(/[?#].*/, '') || '/')));

  hideFromSearch(site.site.themeConfig);
  hideFromSitemap(site, isRedirect);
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
