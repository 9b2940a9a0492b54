import { fileURLToPath } from 'node:url';
import { defineConfig, type DefaultTheme } from 'vitepress';
import { siteAddress } from './address.js';
import { containers } from './markdown/containers.js';
import { versions } from './markdown/versions.js';
import { buildSidebar, liveSidebar } from './sidebar.js';

const docs = fileURLToPath(new URL('../docs', import.meta.url));
const rulesSidebar = fileURLToPath(new URL('rules-sidebar.json', import.meta.url));
const sidebar = (): DefaultTheme.SidebarItem[] => buildSidebar(docs, rulesSidebar);
const { base, url } = siteAddress(process.env);

export default defineConfig({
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
    config: (md) => md.use(containers).use(versions),
  },
  vite: { plugins: [liveSidebar(sidebar)] },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Get started', link: '/getting-started' },
      { text: 'Guides', link: '/guides/widgets/', activeMatch: '^/guides/' },
      { text: 'Rules', link: '/rules/', activeMatch: '^/rules/' },
      { text: 'Reference', link: '/reference/configuration', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
});
