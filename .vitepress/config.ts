import { fileURLToPath } from 'node:url';
import { defineConfig, type DefaultTheme } from 'vitepress';
import { withRedirects } from '../scripts/redirects/vitepress/index.js';
import { accessibleTheme } from './accessible-theme.js';
import { siteAddress } from './address.js';
import { containers } from './markdown/containers.js';
import { diagrams } from './markdown/diagrams.js';
import { createLiveExamples } from './markdown/live-examples.js';
import { versions } from './markdown/versions.js';
import { linterWorker } from './playground/vite-plugin.js';
import { buildSidebar, liveSidebar } from './sidebar.js';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const sidebar = (): DefaultTheme.SidebarItem[] =>
  buildSidebar(pathOf('../docs'), pathOf('rules-sidebar.json'));
const { base, url } = siteAddress(process.env);
const liveExamples = createLiveExamples(base);

const config = defineConfig({
  title: 'Guiderail',
  description:
    'Guides for merge request widgets, GraphQL and pagination, and ESLint rules that enforce them.',
  lang: 'en',
  srcDir: 'docs',
  srcExclude: ['examples/**'],
  base,
  sitemap: { hostname: url },
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg` }]],
  markdown: {
    // The default themes' comments and strings fall short of WCAG contrast.
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    codeTransformers: [liveExamples.transformer],
    config: (md) => md.use(containers).use(versions).use(liveExamples.plugin).use(diagrams),
  },
  vite: {
    plugins: [accessibleTheme(), liveSidebar(sidebar), linterWorker()],
    // The editor and the search index are large, and each is fetched only when it is used.
    build: { chunkSizeWarningLimit: 1000 },
    // Named here, or the dev server would find them late and reload the page under the reader.
    optimizeDeps: { entries: [pathOf('playground/editor.ts')] },
    // The widget examples import GitLab's modules, for which the preview has stand-ins.
    resolve: {
      alias: [{ find: /^~\//, replacement: pathOf('theme/demos/widget-preview/gitlab/') }],
    },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Get started', link: '/getting-started' },
      { text: 'Tutorial', link: '/tutorial' },
      { text: 'Guides', link: '/guides/widgets/', activeMatch: '^/guides/' },
      { text: 'Rules', link: '/rules/', activeMatch: '^/rules/' },
      { text: 'Reference', link: '/reference/configuration', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        _render(source, env, md) {
          // Findings and links to the playground would make every page match their words.
          const html = md.render(source, Object.assign(env, { forSearch: true }));
          return env.frontmatter?.search === false ? '' : html;
        },
      },
    },
  },
});

export default withRedirects(config);
