import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { config, ledger, project, stub, type Files } from './support/project.js';

const toml = (from: string, to: string, more = '') =>
  `[[redirects]]\n  from = "${from}"\n  to = '${to}' # why\n${more}\n`;
const vercel = (source: string, destination: string, more = {}) =>
  JSON.stringify({ redirects: [{ source, destination, ...more }] }, null, 2);

describe('the rules of a host', () => {
  const RULES = 'public/_redirects';
  const site = {
    ...config('{}'),
    'index.md': '',
    'bus/night.md': '## Stops\n',
    'public/a.pdf': '',
  };

  test('satisfy --since for the addresses that they lead to a page', () => {
    const docs = project({ ...site, 'rail/night.md': 'Sleepers.', 'rail/day.md': 'Seats.' });
    docs.commit();
    rmSync(docs.path('rail'), { recursive: true });
    docs.write({ [RULES]: '/rail/* /bus/:splat' });
    expect(docs.findings('--since', 'HEAD')).toMatchObject([
      { file: 'docs/rail/day.md', message: expect.stringContaining('sends it to "/bus/day"') },
    ]);
  });

  test('keep an address alive, if they end at a page for every visitor', () => {
    const keeps = (files: Files) =>
      !project({ ...site, ...files, 'a.md': '[a](/rail/night)' })
        .subjects('--links')
        .includes('dead-link /rail/night');
    const keeping: Files[] = [
      { [RULES]: '# Why\r\n/rail/night.html\t/bus/night  301! # Why\r\n' },
      { [RULES]: '/rail/* /bus/:splat' },
      { [RULES]: '/:kind/night/ /via/:kind\n/via/rail /bus/night 302' },
      { [RULES]: '/rail/night https://example.com/' },
      { [RULES]: '/rail/* /404.html 410' },
      { '../netlify.toml': toml('/rail/*', '/bus/:splat') },
      { '../netlify.toml': 'redirects = [{ from = "/rail/night", to = "/" }]' },
      { '../vercel.json': vercel('/rail/:path*', '/bus/:path*') },
      { 'vercel.json': vercel('/rail/(.*)', '/bus/$1') },
    ];
    const losing: Files[] = [
      { [RULES]: '# /rail/night /bus/night' },
      { [RULES]: '/rail/* /sea/:splat\n/rail/night /bus/night' },
      { [RULES]: '/* /index.html 200' },
      { [RULES]: '/rail/* /404.html 404' },
      { [RULES]: '/rail/night /bus/night 302 Language=fr' },
      { [RULES]: '/rail/night id=:id /bus/night' },
      { [RULES]: 'https://old.example.com/* https://example.com/:splat 301!' },
      { [RULES]: '/rail/night /b\n/b /rail/night' },
      { '../netlify.toml': toml('/rail/*', '/', '[redirects.conditions]\nRole = ["admin"]') },
      { '../vercel.json': vercel('/rail/night', '/', { has: [] }) },
    ];
    expect(keeping.filter((files) => !keeps(files))).toEqual([]);
    expect(losing.filter(keeps)).toEqual([]);
  });

  test.each([
    [{ [RULES]: '/a /bus/day' }, `${RULES}:1:4 missing-target`],
    [{ [RULES]: '/a /b.pdf' }, `${RULES}:1:4 missing-target`],
    [{ [RULES]: '/a/* /sea/:splat' }, `${RULES}:1:6 missing-target`],
    [{ [RULES]: '/a /bus/night#fares' }, `${RULES}:1:4 missing-anchor`],
    [{ [RULES]: '/a /a/' }, `${RULES}:1:4 loop`],
    [{ [RULES]: '\n/a 301' }, `${RULES}:2:1 invalid-rule`],
    [{ [RULES]: '/a /old', 'old.md': stub('index.md') }, `${RULES}:1:4 chain`],
    [{ 'netlify.toml': toml('/a', '/b') }, 'netlify.toml:3:9 missing-target'],
    [{ 'netlify.toml': '[[redirects]]\nfrom = "/a"' }, 'netlify.toml:1:1 invalid-rule'],
    [{ 'netlify.toml': '[[redirects]\n' }, 'netlify.toml:1:1 unreadable-file'],
    [{ 'vercel.json': vercel('/a', '/b') }, 'vercel.json:5:23 missing-target'],
    [{ 'vercel.json': vercel('/a/*', '/') }, 'vercel.json:4:7 invalid-rule'],
    [{ 'netlify.toml': toml('/a', '') }, 'netlify.toml:1:1 invalid-rule'],
    [{ [RULES]: Buffer.from('/é /', 'latin1') }, `${RULES}:1:4 invalid-rule`],
    [{ 'vercel.json': '{,}' }, 'vercel.json:1:1 unreadable-file'],
    [
      { ...config("{ base: '/b/' }"), [RULES]: '/b/a /b/c\n/b/d /b/bus/night' },
      `${RULES}:1:6 missing-target`,
    ],
  ])('are checked: %j', (files, place) => {
    expect(project({ ...site, ...files }).places()).toEqual([place]);
  });

  test.each([
    { [RULES]: '/a /bus/night.html?x=:y#stops\n/b /a\n/c /a.pdf\n/d /feed.xml\n/e /api 200' },
    { [RULES]: '/a/* /bus/:splat\n/b/* /a/deep/:splat\n/*.txt /:splat.md' },
    { ...config("{ base: '/book/' }"), [RULES]: '/book/a /shop' },
    { '../netlify.toml': `[build]\npublish = "app/dist"\n${toml('/a', '/login')}` },
    { '../vercel.json': vercel('/a', '/login'), '../next.config.js': '' },
  ])('are not blamed for what the docs cannot know: %j', (files) => {
    expect(project({ ...site, ...files }).places('--links')).toEqual([]);
  });

  test.each([
    { [RULES]: '/gare\u0301 https://example.com' },
    { [RULES]: Buffer.from('\uFEFF/gar%C3%A9 https://example.com', 'utf16le') },
    { 'vercel.json': vercel('/garé', 'https://example.com') },
  ])('match a name however it is encoded: %j', (files) => {
    expect(project({ ...site, ...files, 'a.md': '[a](/garé)' }).places('--links')).toEqual([]);
  });

  test('make a link a detour, or a short link, and not dead', () => {
    const docs = project({
      ...site,
      [RULES]: '/rail/* /bus/:splat\n/chat https://example.com\n/new /bus/night 302',
      'a.md': '[a](rail/night.md#stops) [b](/chat) [c](/new) [d](/rail/day)',
    });
    expect(docs.subjects('--links')).toEqual([
      'link-to-stub rail/night.md#stops',
      'dead-link /rail/day',
    ]);
    docs.command('check', '--links', '--fix');
    expect(docs.read('a.md')).toBe('[a](bus/night.md#stops) [b](/chat) [c](/new) [d](/rail/day)');
  });

  test('follow a page that moves', () => {
    const rules = (to: string) => ({
      [RULES]: `/a ${to}.html#stops 301\n`,
      'netlify.toml': toml('/b', to),
      'vercel.json': vercel('/c', to),
    });
    const docs = project({ ...site, ...rules('/bus/night') });
    docs.command('move', 'docs/bus/night.md', 'docs/late bus.md');
    expect(docs.snapshot()).toMatchObject(rules('/late%20bus'));
    expect(docs.command('move', 'docs/late bus.md', 'docs/c.md').stderr).toContain(
      'The rule for "/c" takes visitors away from c.md',
    );
  });
});

describe('--since', () => {
  test('compares addresses, not files', () => {
    const docs = project({
      ...config("{ srcExclude: ['draft.md'] }"),
      'a.md': 'A',
      'b.md': 'B',
      'draft.md': 'C',
    });
    docs.commit();
    docs.rename('a.md', 'src/en/a.md');
    docs.rename('b.md', 'src/b.md');
    docs.write(config("{ srcDir: 'src', rewrites: { 'en/:a*': ':a*', 'b.md': 'c.md' } }"));
    expect(docs.findings('--since', 'HEAD')).toMatchObject([
      { file: 'docs/src/b.md', message: expect.stringContaining('now serves it as c.md') },
    ]);
  });

  test('misses the entry of an anchor', () => {
    const docs = project({ 'a.md': '# B', 'redirects.json': ledger({ 'a.md#a': '#b' }, 2) });
    docs.commit();
    docs.write({ 'redirects.json': ledger({}, 2) });
    expect(docs.subjects('--since', 'HEAD')).toEqual(['removed-without-redirect #a']);
  });
});

describe('--since with --fix', () => {
  test('adopts what was renamed: stubs, links, images and the sidebar', () => {
    const menu = (at: string) =>
      config(`{ themeConfig: { sidebar: { '/${at}/': [{ link: '/${at}/day' }] } } }`);
    const docs = project({
      ...menu('rail'),
      'index.md': '[a](rail/day.md) ![b](rail/map.png)\n',
      'rail/day.md':
        '# Day\n\nTrains run hourly. [Home](../index.md) [Night](night.md) ![a](map.png)\n',
      'rail/night.md': '# Night\n\nSleepers leave at ten. [Home](../index.md)\n\nBook early.\n',
      'rail/map.png': 'pixels',
    });
    docs.commit();
    docs.rename('rail', 'go/train');
    // An editor has mended this page's link, and its author has added to it.
    const edited =
      '# Night\n\nSleepers leave\nat ten. [Home](../../index.md)\n\nBook early.\n\nNew.\n';
    docs.write({ 'go/train/night.md': edited });

    expect(docs.findings('--since', 'HEAD')[0]!.message).toContain('seems to be go/train/day.md');
    expect(docs.findings('--since', 'HEAD', '--links', '--fix')).toEqual([]);
    expect(docs.snapshot()).toMatchObject({
      ...menu('go/train'),
      'index.md': '[a](go/train/day.md) ![b](go/train/map.png)\n',
      'go/train/day.md': expect.stringContaining(
        '[Home](../../index.md) [Night](night.md) ![a](map.png)',
      ),
      'go/train/night.md': edited,
      'rail/day.md': expect.stringContaining("redirect_to: '../go/train/day.md'"),
      'rail/night.md': expect.stringContaining("redirect_to: '../go/train/night.md'"),
    });
  });

  test('knows a page that git renamed before it was rewritten, and guesses no other', () => {
    const docs = project({ 'a.md': 'First words.', 'b.md': 'Twin.', 'c.md': 'Deleted for good.' });
    docs.commit();
    docs.git('mv', 'docs/a.md', 'docs/x.md');
    docs.rename('b.md', 'y.md');
    rmSync(docs.path('c.md'));
    docs.write({ 'x.md': 'Nothing alike.', 'z.md': 'Twin.', 'new.md': 'Unrelated.' });
    expect(docs.places('--since', 'HEAD', '--fix')).toEqual([
      'b.md:1:1 removed-without-redirect',
      'c.md:1:1 removed-without-redirect',
    ]);
    expect(docs.read('a.md')).toContain("redirect_to: 'x.md'");
  });
});

test('--new-only reports what a change added or broke, wherever the old findings went', () => {
  const docs = project({
    '../README.md': '[old](docs/gone.md)\n',
    'a.md': 'Once: [old](gone.md)\n\n[fine](b.md#stops)\n',
    'b.md': '## Stops\n',
    'c.md': '[old](gone.md) [old](#gone)\n',
    'old.md': stub('a.md', '2001-01-01'),
  });
  docs.commit();
  docs.command('move', 'docs/c.md', 'docs/x/d.md');
  docs.write({ 'a.md': `Twice: [new](gone.md)\n\n${docs.read('a.md')}`, 'b.md': '## Halts\n' });
  const args = ['--links', '--since', 'HEAD', '--new-only', '--also', 'README.md'];
  expect(docs.places(...args)).toEqual(['a.md:1:8 dead-link', 'a.md:5:1 dead-anchor']);
  expect(docs.command('check', ...args).stdout).toContain(
    'Not shown: 5 findings from before HEAD.',
  );
});
