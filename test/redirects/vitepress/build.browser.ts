import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { anchorsAt } from '../../../scripts/redirects/addresses/anchors.js';
import { pageAt } from '../../../scripts/redirects/addresses/target.js';
import { collect } from '../../../scripts/redirects/collect.js';
import { locate } from '../../../scripts/redirects/site/locate.js';
import { ledger, stub } from '../support/project.js';
import { createSite, PAGES } from '../support/site.js';

const INCLUDES = {
  'page.md': `# Page

<!--@include: ./parts/whole.md-->

<!-- @include: @/parts/pieces.md#middle -->

<!--@include: ./parts/pieces.md{,1}-->

<!--@include: ./parts/absent.md-->

## Repeated
`,
  'parts/whole.md':
    '---\n# Comment\nkey: 1\n---\n## Repeated\n\n<!--@include: ../../outside.md-->\n',
  'parts/pieces.md':
    '## First\n\n<!-- #region middle -->\n## Middle\n<!-- #endregion middle -->\n\n## Last\n',
  '../outside.md': '## Outside\n',
};

const CONFIG = `
  cleanUrls: true,
  srcExclude: ['parts/**'],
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
        { text: 'Stub', link: '/old.md' },
        { text: 'Based', base: '/gone/', items: [{ text: 'Entry', link: 'page' }] },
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
        ...INCLUDES,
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
      new Set(['/', '/guide/', '/guide/new', '/hidden', '/page', '/rewritten', '/extra']),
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
    expect(sidebar.match(/(?<=class="text"[^>]*>)\w+/g)).toEqual([
      'Kept',
      'Based',
      'Entry',
      'Group',
      'Child',
    ]);
    expect(sidebar).not.toMatch(/older|gone/);
  });

  test('has the ids that the command expects of included files', () => {
    const main = /<main[^]*<\/main>/.exec(site.built('page.html'))![0];
    const ids = new Set(main.match(/(?<=<\w+[^<>]* id=")[^"]*/g));
    expect(ids).toEqual(new Set(['page', 'repeated', 'outside', 'middle', 'first', 'repeated-1']));
    expect(new Set(anchorsAt(collect(locate(site.root)), pageAt('page.md')))).toEqual(ids);
  });
});
