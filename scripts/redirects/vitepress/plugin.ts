import { fileURLToPath } from 'node:url';
import type { Plugin, ViteDevServer } from 'vite';
import { causeOf } from '../../../eslint-plugin/common/errors.js';
import { LEDGER } from '../formats/ledger.js';
import { collectRoutes, type Routes } from './collect.js';
import type { SiteConfig } from './config.js';
import { hideRedirects } from './hide.js';
import { deadMenuLinks, repointMenus } from './menus.js';
import { renderPage, renderTheme } from './render.js';
import { lookUp, routeKey } from './route-key.js';
import { writePages, writeRules } from './write.js';

const THEME = '\0guiderail-redirects-theme';
/** The one module of VitePress that imports the site's theme. */
const APP = /\/dist\/client\/app\/index\.js(?:\?|$)/;

export function redirectsPlugin(): object {
  let site: SiteConfig;
  let routes: Routes;

  const plugin: Plugin = {
    name: 'guiderail-redirects',
    enforce: 'pre',

    // Once Vite has bundled the default theme into its cache, it resolves it ahead of any plugin.
    config: () => ({ optimizeDeps: { exclude: ['@theme/index'] } }),

    configResolved(config) {
      const resolved = (config as unknown as { vitepress: SiteConfig }).vitepress;
      // A build runs Vite twice on one site: for the browser and for the server.
      if (resolved === site) return;
      site = resolved;
      routes = collectRoutes(site);
      if (routes.errors.length > 0) {
        if (config.command === 'build') throw new Error(describeErrors(routes));
        config.logger.warn(describeErrors(routes));
      }
      repointMenus(site, routes.byKey);
      const dead = deadMenuLinks(site, routes.docs);
      if (dead.length > 0) config.logger.warn(`Some menu links are dead:\n${dead.join('\n')}`);
      hideRedirects(site, new Set(routes.byKey.keys()));
      allowLinksToEntries(site, routes);
      writeAtBuildEnd(site, routes);
    },

    resolveId(source, importer = '') {
      const isTheme = source === '@theme/index' || source === `${site.themeDir}/index`;
      return isTheme && APP.test(importer) ? THEME : undefined;
    },

    async load(id) {
      if (id !== THEME) return undefined;
      const client = await this.resolve('./client.js', fileURLToPath(import.meta.url));
      if (!client) this.error('The client module of the redirects is missing.');
      return renderTheme(routes.byKey, client.id);
    },

    configureServer(server) {
      server.middlewares.use(({ url = '', headers }, response, next) => {
        const route = lookUp(routes.byKey, site.site.base, url.replace(/\?.*/, ''));
        if (!route || !headers.accept?.includes('text/html')) return next();
        response.setHeader('Content-Type', 'text/html; charset=utf-8');
        const anchors = [...routes.byKey.values()].filter(({ page }) => page === route.page);
        response.end(renderPage(route.to, undefined, anchors));
      });
      onPagesChanged(server, () => {
        const [before, after] = [routes, collectRoutes(site)];
        routes = after;
        if (String(before.errors) !== String(after.errors) && after.errors.length > 0) {
          server.config.logger.warn(describeErrors(after));
        }
        if (JSON.stringify([...before.byKey]) !== JSON.stringify([...after.byKey])) reload(server);
      });
    },
  };
  return plugin;
}

function describeErrors({ errors }: Routes): string {
  return `Some redirects are broken:\n${errors.join('\n')}`;
}

/**
 * VitePress takes a link to a pruned page for dead, though its address works. It does not say
 * which page a link is in, so a relative link is matched by the end of the address.
 */
function allowLinksToEntries(site: SiteConfig, { byKey }: Routes): void {
  const own = site.ignoreDeadLinks;
  const entries = [...byKey]
    .filter(([, { kind, anchor }]) => kind === 'entry' && anchor === undefined)
    .map(([key]) => key);
  if (own === true || entries.length === 0) return;
  const leadsToEntry = (link: string): boolean => {
    const key = routeKey(link.replace(/^(?:\.\.?\/)+/, ''));
    return entries.some((entry) => (link.startsWith('.') ? entry.endsWith(key) : entry === key));
  };
  const ownRules = own === 'localhostLinks' ? [/^(?:[a-z]+:)?\/\/localhost/i] : own || [];
  site.ignoreDeadLinks = [...ownRules, leadsToEntry];
}

/** The site's own hook sees the finished pages, and may write a `_redirects` file to add to. */
function writeAtBuildEnd(site: SiteConfig, { byKey }: Routes): void {
  const own = site.buildEnd;
  site.buildEnd = async (built) => {
    writePages(built, byKey.values());
    await own?.(built);
    writeRules(built, byKey.values());
  };
}

/** Waits for a pause, since `move` and `git switch` change many files at once. */
function onPagesChanged(server: ViteDevServer, listener: () => void): void {
  const pauseMs = 100;
  let timer: NodeJS.Timeout | undefined;
  server.watcher.on('all', (_, file) => {
    if (!file.endsWith('.md') && !file.endsWith(LEDGER)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      try {
        listener();
      } catch (error) {
        server.config.logger.error(causeOf(error));
      }
    }, pauseMs).unref();
  });
}

function reload({ moduleGraph, ws }: ViteDevServer): void {
  const theme = moduleGraph.getModuleById(THEME);
  if (theme) moduleGraph.invalidateModule(theme);
  ws.send({ type: 'full-reload' });
}
