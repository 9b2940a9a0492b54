import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme, Plugin, SiteConfig } from 'vitepress';
import { parse } from 'yaml';

type Item = DefaultTheme.SidebarItem;

interface Page {
  readonly text: string;
  readonly link: string;
  readonly order: number;
}

// In reading order. A section that is not named here comes last.
const SECTIONS = ['widgets', 'graphql-client', 'graphql-api', 'graphql-ruby', 'pagination'];
const FRONT_MATTER = /^\uFEFF?---\r?\n([^]*?)^---\r?$/m;

/** Builds the sidebar from the folders of `docs`, and from each page's title and `order`. */
export function buildSidebar(docs: string, rulesFile: string): Item[] {
  const rules = existsSync(rulesFile)
    ? (JSON.parse(readFileSync(rulesFile, 'utf8')) as Item[])
    : [];
  const groups: Item[] = [
    { text: 'Start', items: pagesIn(docs, '').filter(({ link }) => link !== '/') },
    ...sectionsIn(docs).map((section) => groupOf(docs, `guides/${section}/`, section)),
    { text: 'Rules', collapsed: true, items: [...overviewOf(docs, 'rules/'), ...rules] },
    groupOf(docs, 'reference/', 'Reference'),
  ];
  return groups.filter(({ items }) => items?.length);
}

/** Rebuilds the sidebar as pages come and go, which the dev server would do only on a restart. */
export function liveSidebar(build: () => Item[]): Plugin {
  return {
    name: 'guiderail:live-sidebar',
    configureServer(server) {
      const { site } = (server.config as unknown as { vitepress: SiteConfig }).vitepress;
      server.watcher.on('all', (_event, file) => {
        if (!file.endsWith('.md')) return;
        try {
          const sidebar = build();
          if (JSON.stringify(sidebar) === JSON.stringify(site.themeConfig.sidebar)) return;
          site.themeConfig.sidebar = sidebar;
          const siteData = server.moduleGraph.getModuleById('/@siteData');
          if (siteData) void server.reloadModule(siteData);
        } catch (error) {
          server.config.logger.error((error as Error).message);
        }
      });
    },
  };
}

function sectionsIn(docs: string): string[] {
  const rank = (name: string): number => SECTIONS.indexOf(name) + 1 || SECTIONS.length + 1;
  return namesIn(join(docs, 'guides'))
    .filter((name) => !name.includes('.'))
    .sort((a, b) => rank(a) - rank(b));
}

function groupOf(docs: string, folder: string, fallbackTitle: string): Item {
  const pages = pagesIn(docs, folder);
  const index = pages.find(({ link }) => link === `/${folder}`);
  return {
    text: index?.text ?? fallbackTitle,
    collapsed: true,
    items: [...overviewOf(docs, folder), ...pages.filter((page) => page !== index)],
  };
}

function overviewOf(docs: string, folder: string): Item[] {
  return existsSync(join(docs, folder, 'index.md'))
    ? [{ text: 'Overview', link: `/${folder}` }]
    : [];
}

function pagesIn(docs: string, folder: string): Pick<Page, 'text' | 'link'>[] {
  return namesIn(join(docs, folder))
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => readPage(docs, folder + name) ?? [])
    .sort((a, b) => a.order - b.order)
    .map(({ text, link }) => ({ text, link }));
}

function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

function readPage(docs: string, path: string): Page | undefined {
  const source = readFileSync(join(docs, path), 'utf8');
  const block = FRONT_MATTER.exec(source);
  const [matched = '', yaml = ''] = block?.index === 0 ? block : [];
  const { title, order, redirect_to: redirect } = frontMatterOf(yaml, path);
  if (redirect !== undefined) return undefined;
  const heading = /^\uFEFF?# +(.+?)(?: +\{#.*\})?\s*$/m.exec(source.slice(matched.length))?.[1];
  return {
    text: asHtml(String(title ?? heading ?? path)),
    link: `/${path.replace(/(?:(?<=^|\/)index)?\.md$/, '')}`,
    order: typeof order === 'number' ? order : Number.MAX_SAFE_INTEGER,
  };
}

function frontMatterOf(yaml: string, path: string): Record<string, unknown> {
  try {
    return parse(yaml) ?? {};
  } catch (cause) {
    throw new Error(`The front matter of ${path} is not YAML: ${(cause as Error).message}`, {
      cause,
    });
  }
}

// The theme writes labels as HTML, and a title may name a tag such as `<mr-widget>`.
function asHtml(title: string): string {
  return title.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
