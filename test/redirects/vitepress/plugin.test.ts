import { expect, test } from 'vitest';
import type { SiteConfig } from '../../../scripts/redirects/vitepress/config.js';
import { withoutStubs, withRedirects } from '../../../scripts/redirects/vitepress/index.js';
import { ledger, project, stub, type Files } from '../support/project.js';

const PAGES = {
  'rail/day.md': '## Stops\n',
  'bus/night.md': '## Stops\n',
  'rail/night.md': stub('../bus/night.md'),
  'rail/away.md': stub('https://example.com/'),
  'redirects.json': ledger({ 'rail/day.md#halts': '#stops', 'pruned.md': 'rail/day.md' }, 2),
};

/** Starts the plugin as a build does, on the settings that VitePress would have resolved. */
function start(themeConfig: object, files: Files = PAGES, more = {}) {
  const { root, path } = project(files);
  const site = {
    root,
    srcDir: path('.'),
    cleanUrls: true,
    rewrites: { map: {} },
    userConfig: { srcExclude: ['drafts/**'] },
    site: { base: '/book/', themeConfig: {}, locales: { root: { themeConfig } } },
    ...more,
  } as SiteConfig;
  const warnings: string[] = [];
  const { vite } = withRedirects({
    vite: { plugins: [] as { configResolved(config: object): void }[] },
  });
  const logger = { warn: (message: string) => warnings.push(message) };
  vite.plugins[0]!.configResolved({ command: 'build', vitepress: site, logger });
  return { theme: site.site.locales.root!.themeConfig!, warnings };
}

test.each([
  [[{ link: '/rail/night#stops' }], [{ link: '/bus/night#stops' }]],
  [[{ link: '/rail/day#halts' }], [{ link: '/rail/day#stops' }]],
  [
    [{ base: '/rail/', items: [{ link: 'day' }, { link: 'night.md' }, { link: 'away' }] }],
    [{ items: [{ link: '/rail/day' }, { link: '/bus/night' }, { link: 'https://example.com/' }] }],
  ],
  [[{ items: [{ link: '/pruned' }] }, { link: 'rail/day.html' }], [{ link: 'rail/day.html' }]],
  [[{ link: '/pruned', items: [{ link: '/rail/day' }] }], [{ items: [{ link: '/rail/day' }] }]],
  [[{ link: '/pruned' }, { link: '/pruned.html' }], [{ link: '/rail/day' }]],
  [
    { '/rail/': [{ link: '/rail/night' }] },
    { '/rail/': [{ link: '/bus/night' }], '/bus/night.md': [{ link: '/bus/night' }] },
  ],
  [
    { '/rail/': [{ link: '/rail/night' }], '/bus/': [{ link: '/bus/night' }] },
    { '/rail/': [{ link: '/bus/night' }], '/bus/': [{ link: '/bus/night' }] },
  ],
])('the sidebar %j becomes %j', (sidebar, expected) => {
  expect(start({ sidebar })).toEqual({ theme: { sidebar: expected }, warnings: [] });
});

test('the nav bar is repointed, and loses no item', () => {
  const { theme } = start({ nav: [{ link: '/rail/day' }, { items: [{ link: '/pruned' }] }] });
  expect(theme.nav).toEqual([{ link: '/rail/day' }, { items: [{ link: '/rail/day' }] }]);
});

test('a dead menu link is a warning', () => {
  const { warnings } = start(
    {
      nav: [{ text: 'Sea', link: '/sea' }, { link: '/sdk/' }, { link: '/shop', target: '_self' }],
      sidebar: { '/': { base: '/rail/', items: [{ text: 'Fares', link: 'day#fares' }] } },
    },
    PAGES,
    { ignoreDeadLinks: [/sdk/] },
  );
  expect(warnings[0]!.split('\n').slice(1)).toEqual([
    expect.stringMatching(/^nav item "Sea": "\/sea" does not exist/),
    expect.stringMatching(/^sidebar item "Fares": rail\/day.md has no anchor "#fares"/),
  ]);
});

test('a build fails with every broken redirect', () => {
  const files = {
    'a.md': stub('nowhere.md'),
    'b.md': stub('b.md'),
    'c.md': stub('drafts/plan.md'),
    'd.md': stub('https://example.com/book/d.html'),
    'drafts/plan.md': '# Plan\n',
  };
  expect(() => start({}, files, { sitemap: { hostname: 'https://example.com/book/' } })).toThrow(
    /a\.md:2:14.*missing-target\n.*b\.md:2:14.*loop\n.*c\.md:2:14.*not part of the site.*\n.*d\.md:2:14.*own address/,
  );
});

test('withoutStubs filters the pages of a content loader', () => {
  const [post, moved] = [{ frontmatter: { title: 'A' } }, { frontmatter: { redirect_to: 'a.md' } }];
  expect(withoutStubs([post, moved])).toEqual([post]);
});

test('leaves the given config as it was, and keeps its plugins', () => {
  const config = { themeConfig: { search: { provider: 'local' } }, vite: { plugins: ['own'] } };
  const before = structuredClone(config);
  expect(withRedirects(config).vite.plugins).toEqual(['own', expect.anything()]);
  expect(config).toEqual(before);
});

test('refuses a config function', () => {
  expect(() => withRedirects(() => ({}))).toThrow('takes a config object');
});
