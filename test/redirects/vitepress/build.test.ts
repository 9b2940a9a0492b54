import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { withRedirects } from '../../../scripts/redirects/vitepress/index.js';
import { ledger, stub } from '../support/project.js';
import { createSite, PAGES } from '../support/site.js';

const CONFIG = `
  cleanUrls: true,
  rewrites: { 'source/:page': ':page' },
  extends: async () => ({
    themeConfig: { search: { provider: 'local' } },
    buildEnd: ({ outDir }) => writeFileSync(outDir + '/hook.txt', 'ran'),
  }),
  sitemap: {
    hostname: 'https://example.com/handbook/',
    transformItems: (items) => [...items, { url: 'extra' }],
  },
  themeConfig: {
    sidebar: {
      '/': [
        { text: 'Kept', link: '/guide/new' },
        { text: 'Stub', link: '/old.md#usage' },
        { text: 'Emptied', base: '/gone/', items: [{ text: 'Entry', link: 'page' }] },
        { text: 'Group', link: '/older/', items: [{ text: 'Child', link: '/guide/' }] },
      ],
    },
  },`;

describe('a built site', () => {
  let site: ReturnType<typeof createSite>;
  beforeAll(async () => {
    site = createSite(
      {
        ...PAGES,
        'source/rewritten.md': '# Rewritten\n',
        'source/former.md': stub('rewritten.md'),
        'rewritten.md': stub('source/rewritten.md'),
        'hidden.md': '---\nsearch: false\n---\n\n# Hidden\n\nZeppelin.\n',
        'redirects.json': ledger({
          'gone/page.md': 'guide/new.md#notes',
          'source/pruned.md': 'guide/',
        }),
        'public/_redirects': '/* /404.html 404\n',
      },
      CONFIG,
    );
    await site.build('--base', '/handbook/');
  });
  afterAll(() => site.remove());

  test.each([
    ['old.html', '/handbook/guide/new'],
    ['older/index.html', '/handbook/guide/new#notes'],
    ['gone/page.html', '/handbook/guide/new#notes'],
    ['café menu.html', '/handbook/guide/'],
    ['former.html', '/handbook/rewritten'],
    ['pruned.html', '/handbook/guide/'],
    ['manual.html', '/handbook/manual.txt'],
  ])('sends %s straight to %s', (file, to) => {
    expect(site.built(file)).toContain(`<meta http-equiv="refresh" content="0; url=${to}">`);
  });

  test('never replaces a page that is served at the address of a stub', () => {
    expect(site.built('rewritten.html')).toContain('<h1 id="rewritten"');
  });

  test("puts its rules before the site's own", () => {
    const rules = site.built('_redirects').trim().split('\n');
    expect(rules).toContain('/handbook/old /handbook/guide/new 301');
    expect(rules).toContain('/handbook/caf%C3%A9%20menu.html /handbook/guide/ 301');
    expect(rules.at(-1)).toBe('/* /404.html 404');
    expect(rules).toHaveLength(2 * 8 + 1);
  });

  test("keeps stubs out of the sitemap, and runs the site's own hooks", () => {
    const urls = site.built('sitemap.xml').match(/(?<=<loc>https:\/\/example.com\/handbook)[^<]*/g);
    expect(new Set(urls)).toEqual(
      new Set(['/', '/guide/', '/guide/new', '/hidden', '/rewritten', '/extra']),
    );
    expect(site.built('hook.txt')).toBe('ran');
  });

  test('keeps stubs out of the search', () => {
    const chunks = readdirSync(site.path('../out/assets/chunks'));
    const index = site.built(`assets/chunks/${chunks.find((name) => name.includes('Indexroot'))}`);
    expect(index).toContain('filler');
    expect(index).not.toMatch(/xylophone|zeppelin/);
  });

  test('keeps stubs out of the sidebar', () => {
    const sidebar = /<aside class="VPSidebar[^]*?<\/aside>/.exec(site.built('guide/new.html'))![0];
    expect(sidebar.match(/(?<=class="text"[^>]*>)\w+/g)).toEqual(['Kept', 'Group', 'Child']);
    expect(sidebar).not.toContain('older');
  });
});

test('a build fails with every broken redirect', async () => {
  const site = createSite(
    {
      'index.md': '# Home\n',
      'a.md': stub('nowhere.md'),
      'b.md': stub('b.md'),
      'c.md': stub('drafts/plan.md'),
      'drafts/plan.md': '# Plan\n',
    },
    `srcExclude: ['drafts/**']`,
  );
  onTestFinished(site.remove);
  await expect(site.build()).rejects.toThrow(
    /a\.md:2:14.*missing-target\n.*b\.md:2:14.*loop\n.*c\.md:2:14.*not part of the site/,
  );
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
