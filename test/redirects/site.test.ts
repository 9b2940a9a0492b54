import { describe, expect, test } from 'vitest';
import { config, project, stub, type Files } from './support/project.js';

const CONFIG = '.vitepress/config.ts';
const sidebar = (source: string, before = '') =>
  config(`{ themeConfig: { sidebar: ${source} } }`, before);
const deadIn = (files: Files) => project({ 'index.md': '', ...files }).subjects('--links');

describe('the docs folder', () => {
  const pages = { '../book/text/index.md': '[a](/b) [c](/absent)', '../book/text/b.md': '' };

  test.each([
    ['../.vitepress/config.mjs', "export default { srcDir: './book/text/' }"],
    ['../.vitepress/config/index.ts', "const srcDir = 'book/text';\nexport default { srcDir }"],
    ['../.vitepress/config.js', "module.exports = { extends: { srcDir: 'book/text' } }"],
    ['../book/.vitepress/config.mts', "export default async () => withPwa({ srcDir: 'text' })"],
    [CONFIG, "export default { srcDir: '../book/text' }"],
    [
      '../.vitepress/config.ts',
      "import { resolve } from 'node:path';\nexport default { srcDir: resolve(__dirname, '../book/text') }",
    ],
    [
      '../.vitepress/config.ts',
      "import { fileURLToPath } from 'url';\nexport default { srcDir: fileURLToPath(new URL('../book/text', import.meta.url)) }",
    ],
  ])('is found from %s: %j', (file, source) => {
    const { findings } = project({ ...pages, [file]: source });
    expect(findings('--links')).toMatchObject([{ file: 'book/text/index.md', column: 9 }]);
  });

  test('has its config, whether it is named or its project is', () => {
    const { subjects } = project({
      ...pages,
      '../book/.vitepress/config.js':
        "export default { srcDir: 'text', ignoreDeadLinks: ['/absent'] }",
    });
    expect([subjects('book', '--links'), subjects('book/text', '--links')]).toEqual([[], []]);
  });

  test('is checked beside a config that cannot be parsed', () => {
    const { places } = project({ [CONFIG]: 'export default {', 'a.md': '[a](b)' });
    expect(places('--links')).toEqual([`${CONFIG}:1:1 unreadable-file`, 'a.md:1:1 dead-link']);
  });
});

describe('a dead menu link', () => {
  test.each([
    ["{ '/x/': [{ items: [{ link: '/x/gone' }] }] }", ''],
    ["{ '/x/': { base: '/x/', items: [{ items: [{ link: 'gone' }] }] } }", ''],
    ["[{ base: '/y/', items: [{ base: '/x/', link: 'gone.md' }] }]", ''],
    ['items satisfies Item[]', "const items = [{ link: '/x/gone' }] as const;\n"],
    [
      "[...part('/x')]",
      'function part(at: string) { const link = `${at}/gone`; return [{ link }]; }\n',
    ],
    ["[item({ name: 'gone' })]", "const item = ({ name, at = '/x/' }) => ({ link: at + name });\n"],
    ["['gone'].map((name) => ({ link: `/x/${name}` }))", ''],
    ["[process.env.CI && { link: '/x/gone' }].filter(Boolean)", ''],
    ["process.env.CI ? [] : [{ link: '/x/gone' }]", ''],
    ['items', "const items = [];\nif (process.env.CI) items.push({ link: '/x/gone' });\n"],
    ['named', "import { named } from './parts/index.js';\n"],
    ['parts.named', "import * as parts from './parts';\n"],
    ['data.items', "import data from './data.json' with { type: 'json' };\n"],
  ])('is found in %s', (source, before) => {
    const [found, ...others] = deadIn({
      ...sidebar(source, before),
      '.vitepress/parts/index.ts': "export * from './named';",
      '.vitepress/parts/named.ts': "export const named = [{ link: '/x/gone' }];",
      '.vitepress/data.json': '{ "items": [{ "link": "/x/gone" }] }',
    });
    expect([found, others]).toEqual([expect.stringMatching(/^dead-link \/x\/gone/), []]);
  });

  test.each([
    ["[{ link: 'https://example.com/gone' }, { link: '#part' }, { link: '' }]", ''],
    ["[{ link: '/other-app/', target: '_self' }]", ''],
    ["[{ base: process.env.AT, items: [{ link: 'gone' }] }]", ''],
    ['[{ link: `/${process.env.AT}/gone` }]', ''],
    ["prefixed([{ link: '/gone' }])", "import { prefixed } from 'a-package';\n"],
    [
      'items',
      "const items = [{ link: '/gone' }];\nfor (const item of items) item.link = fix(item);\n",
    ],
    ['[{ link }]', "let link = '/gone';\nlink = other();\n"],
    ["false ? [{ link: '/gone' }] : []", ''],
    ['again()', 'const again = () => [...again()];\n'],
    ['a', 'const a = b, b = a;\n'],
  ])('is not guessed in %s', (source, before) => {
    expect(deadIn(sidebar(source, before))).toEqual([]);
  });

  test('is reported where it is written, in each locale', () => {
    const { places } = project({
      ...config(
        "{ locales: { root: { themeConfig: { nav: nav('') } }, fr: { ...fr } } }",
        "import { fr, nav } from './nav';\n",
      ),
      '.vitepress/nav.ts': `import { defineConfig } from 'vitepress';
export const nav = (at) => [
  { link: at + '/routes' },
  { link: at + '/fares#kids' },
];
export const fr = defineConfig({ themeConfig: { nav: nav('/fr') } });`,
      'routes.md': '',
      'fares.md': '## Kids',
      'fr/fares.md': '## Enfants',
    });
    expect(places('--links')).toEqual([
      '.vitepress/nav.ts:3:17 dead-link',
      '.vitepress/nav.ts:4:17 dead-anchor',
    ]);
  });

  test("is found in a folder's own config, in version 2", () => {
    const files = {
      ...config('{}'),
      'fr/config.ts': "export default { themeConfig: { nav: [{ link: '/gone' }] } }",
    };
    expect(deadIn(files)).toEqual([]);
    expect(
      deadIn({ ...files, 'package.json': '{"devDependencies":{"vitepress":"^2.0.0"}}' }),
    ).toEqual(['dead-link /gone']);
  });
});

describe('settings', () => {
  test.each([
    "{ 'lines/:line/doc/:page*': ':line/:page*' }",
    "(id) => id.replace(/^lines\\/(\\w+)\\/doc/, '$1')",
    "function (id) { if (!id.startsWith('lines/')) return id; return id.slice(6).replace('doc/', ''); }",
  ])('links follow the rewrites %s, and images do not', (rewrites) => {
    const { subjects, command, read } = project({
      ...config(`{ rewrites: ${rewrites} }`),
      'index.md': '[a](/red/stops) [b](lines/red/doc/stops.md)',
      'lines/red/doc/stops.md': '[a](../index.md) ![b](../map.png)',
      'lines/red/map.png': '',
    });
    expect(subjects('--links')).toEqual(['dead-link lines/red/doc/stops.md']);
    command('move', 'docs/lines/red/doc/stops.md', 'docs/lines/blue/doc/a/b.md');
    expect(read('index.md')).toContain('[a](/blue/a/b)');
    expect(read('lines/blue/doc/a/b.md')).toBe('[a](../../index.md) ![b](../../../red/map.png)');
    expect(read('lines/red/doc/stops.md')).toMatch(
      /'\.\.\/\.\.\/blue\/doc\/a\/b.md'[^]*\(\.\.\/blue\/a\/b.md\)/,
    );
    expect(subjects('--links')).toHaveLength(1);
  });

  test('a page that keeps its address under rewrites needs no stub', () => {
    const docs = project({
      ...config("{ rewrites: { 'en/:rest*': ':rest*' } }"),
      'a.md': '[b](b)',
      'b.md': '[a](./a)',
    });
    docs.command('move', 'docs/a.md', 'docs/en/');
    expect(docs.snapshot()).toEqual({
      [CONFIG]: expect.any(String),
      'en/a.md': '[b](b)',
      'b.md': '[a](./a)',
    });
  });

  test.each([
    ['{ rewrites: fromElsewhere() }', 'has rewrites that cannot be worked out'],
    ['{ ignoreDeadLinks: true }', 'sets ignoreDeadLinks to true'],
  ])('%s hides dead links to pages, and says so', (source, cause) => {
    const { subjects, command } = project({
      ...config(source),
      'a.md': '[a](b) ![c](c.png) [d](#d)',
    });
    expect(subjects('--links')).toEqual(['dead-link c.png', 'dead-anchor #d']);
    expect(command('check', '--links').stderr).toContain(cause);
  });

  test.each(["'./sdk/index'", '/sdk/', "(url) => url.toLowerCase().includes('sdk')"])(
    'ignoreDeadLinks may hold %s',
    (rule) => {
      const files = { ...config(`{ ignoreDeadLinks: [${rule}] }`), 'a.md': '[a](sdk/) [b](b)' };
      expect(deadIn(files)).toEqual(['dead-link b']);
    },
  );

  test('what srcExclude leaves out is no page, and is checked only where it is included', () => {
    const { findings } = project({
      ...config("{ srcExclude: ['drafts', '**/_*.md'] }"),
      'index.md': '[a](drafts/a.md)\n\n<!--@include: ./x/_part.md-->',
      'drafts/a.md': '[a](absent.md)',
      'x/_part.md': '[a](index.md) [b](absent.md)',
    });
    expect(findings('--links')).toMatchObject([
      {
        file: 'docs/index.md',
        message: expect.stringContaining('srcExclude leaves out drafts/a.md'),
      },
      { file: 'docs/x/_part.md', column: 15 },
    ]);
  });

  test('HTML holds the base, and other links do not', () => {
    const docs = project({
      ...config("{ base: '/book/' }"),
      'a.md': '<a href="/book/b">a</a> <a href="/book/c">c</a> <a href="/shop/">d</a> [e](/book/b)',
      'b.md': '',
    });
    expect(docs.subjects('--links')).toEqual(['dead-link /book/c', 'dead-link /book/b']);
    docs.command('move', 'docs/b.md', 'docs/x/');
    expect(docs.read('a.md')).toContain('<a href="/book/x/b">');
  });

  test.each([
    [{ '../package.json': '{"devDependencies":{"vitepress":"^1.6.0"}}' }, 2],
    [
      {
        '../package.json':
          '{"scripts":{"vitepress":"vitepress"},"dependencies":{"vitepress":"next"}}',
      },
      1,
    ],
    [
      {
        'package.json': '{"dependencies":{"vitepress":"catalog:"}}',
        '../pnpm-workspace.yaml': 'catalog:\n  vitepress: ^2.0.0\n',
      },
      1,
    ],
    [{ '../package.json': '{"devDependencies":{"vitepress":"workspace:*"}}' }, 1],
    [{ '../node_modules/vitepress/package.json': '{"version":"2.1.0"}' }, 1],
  ])('version 2 makes a slug of an anchor in Markdown only: %j', (files, count) => {
    const page = '## nightTrain\n\n[a](#nightTrain) <a href="#nightTrain">b</a>';
    expect(deadIn({ ...config('{}'), ...files, 'a.md': page })).toHaveLength(count);
  });
});

describe('front matter', () => {
  const home = `---
hero:
  image: { light: ./day.svg, dark: "./night.svg" }
  actions:
    - link: ./fares # the first
    - { link: 'x/fares' }
    - { link: /shop/, target: _self }
features:
  - icon: { src: /absent.svg }
    link: https://example.com
prev: { link: ../absent }
next: false
link: /not-a-link
---
`;
  const files = {
    ...config('{}'),
    'x/index.md': home,
    'x/fares.md': '',
    'x/day.svg': '',
    'x/night.svg': '',
  };

  test('is checked', () => {
    expect(deadIn(files)).toEqual(['dead-link /absent.svg', 'dead-link ../absent']);
  });

  test('is moved, but not judged, without VitePress', () => {
    const docs = project({
      'a.md': '---\nnext: { link: ./b }\nprev: { link: /c }\n---\n',
      'b.md': '',
    });
    docs.command('move', 'docs/a.md', 'docs/x/');
    expect(docs.read('x/a.md')).toContain('{ link: ../b }');
    expect(docs.findings('--links')).toEqual([]);
  });

  test('is rewritten in its own style', () => {
    const docs = project(files);
    docs.command('move', 'docs/x/index.md', 'docs/y/z/index.md');
    docs.command('move', 'docs/x/fares.md', 'docs/a,b.md');
    expect(docs.read('y/z/index.md')).toBe(
      home
        .replace('./day.svg', '../../x/day.svg')
        .replace('./night.svg', '../../x/night.svg')
        .replace('./fares', "'../../a,b'")
        .replace('x/fares', 'a,b')
        .replace('../absent', '../../absent'),
    );
  });
});

describe('move', () => {
  function moveIn(files: Files, from: string, to: string) {
    const docs = project({ 'rail/a.md': '', 'rail/b.md': '', 'fr/rail/a.md': '', ...files });
    const { code, stderr } = docs.command('move', `docs/${from}`, `docs/${to}`);
    expect(code).toBe(0);
    return { ...docs, stderr };
  }

  test.each([
    ["[{ link: '/rail/a.html#top' }]", 'rail/a.md', "it's.md", "[{ link: '/it\\'s.html#top' }]"],
    ['[{ "link": `rail/a` }]', 'rail/a.md', 'bus/index.md', '[{ "link": `bus/` }]'],
    [
      "[{ base: '/rail/', items: [{ link: 'a' }, { link: 'b' }] }]",
      'rail/a.md',
      'rail/x/c.md',
      "[{ base: '/rail/', items: [{ link: 'x/c' }, { link: 'b' }] }]",
    ],
    [
      "[{ base: '/rail/', items: [{ link: 'a' }, { link: 'b' }] }]",
      'rail/a.md',
      'bus/c.md',
      "[{ base: '/rail/', items: [{ base: '/bus/', link: 'c' }, { link: 'b' }] }]",
    ],
    ["[{ base: '/rail/', link: 'a' }]", 'rail/a.md', 'bus/c.md', "[{ base: '/bus/', link: 'c' }]"],
    [
      "{ 'rail/': { base: '/rail/', items: [{ link: 'a' }, { link: 'b' }] }, '/fr/rail/': [] }",
      'rail',
      'go/bus',
      "{ 'go/bus/': { base: '/go/bus/', items: [{ link: 'a' }, { link: 'b' }] }, '/fr/rail/': [] }",
    ],
    [
      "['a', 'b'].map((text) => ({ text, link: `/rail/${text}` }))",
      'rail',
      'bus',
      "['a', 'b'].map((text) => ({ text, link: `/bus/${text}` }))",
    ],
    [
      "[{ link: '/rail/a', activeMatch: '^/(rail|sea)/' }]",
      'rail',
      'bus',
      "[{ link: '/bus/a', activeMatch: '^/(bus|sea)/' }]",
    ],
    ["[{ activeMatch: '/rail/' }]", 'rail', 'bus', "[{ activeMatch: '/bus/' }]"],
  ])('rewrites the sidebar %s for %s to %s', (before, from, to, after) => {
    const docs = moveIn(sidebar(before), from, to);
    expect([docs.read(CONFIG), docs.stderr]).toEqual([sidebar(after)[CONFIG], '']);
    expect(docs.findings('--links')).toEqual([]);
  });

  test.each([
    [
      "['', '/fr'].map((at) => ({ link: `${at}/rail/a` }))",
      'Change "/rail/a" to "/rail/c" yourself',
    ],
    [
      "['a', 'b'].map((text) => ({ text, link: `/rail/${text}` }))",
      'Change "/rail/a" to "/rail/c" yourself',
    ],
    ["generate({ first: '/rail/a' })", 'If "/rail/a" is a link, change it to "/rail/c"'],
    ['generate()', 'These menu items are computed'],
    ['[{ link: `${process.env.AT}/rail/a` }]', 'This link is computed'],
  ])('names what it cannot rewrite in %s', (source, note) => {
    const docs = moveIn(sidebar(source), 'rail/a.md', 'rail/c.md');
    expect(docs.read(CONFIG)).toBe(sidebar(source)[CONFIG]);
    expect(docs.stderr).toMatch(/^docs\/\.vitepress\/config\.ts:1:\d+ {2}note/);
    expect(docs.stderr).toContain(note);
  });

  test('says when a page leaves the folder of its sidebar', () => {
    const { stderr } = moveIn(sidebar("{ '/rail/': [{ link: '/rail/a' }] }"), 'rail/a.md', 'a.md');
    expect(stderr).toContain('The sidebar for "/rail/" is no longer shown on a.md');
  });

  test('says when a locale loses its folder', () => {
    const { stderr } = moveIn(config('{ locales: { fr: {} } }'), 'fr', 'fr-CA');
    expect(stderr).toContain('Rename the key "fr" of locales to "fr-CA"');
  });

  test('says when a content loader will list a stub', () => {
    const files = {
      ...config('{}'),
      'all.data.js': "export default createContentLoader('rail/*.md')",
    };
    expect(moveIn(files, 'rail/a.md', 'a.md').stderr).toMatch(/all.data.js:1:16.*withoutStubs/);
  });

  test('keeps an excluded file excluded, with no stub', () => {
    const docs = moveIn(config("{ srcExclude: ['rail/b.md'] }"), 'rail', 'bus');
    expect(docs.read(CONFIG)).toContain("['bus/b.md']");
    expect(docs.snapshot()).not.toHaveProperty(['rail/b.md']);
  });

  test('rewrites the links of an included file as its page sees them', () => {
    const docs = moveIn(
      {
        ...config("{ srcExclude: ['parts/*'] }"),
        'rail/b.md': '<!--@include: ../parts/p.md-->',
        'parts/p.md': '[a](./a)',
      },
      'rail/b.md',
      'b.md',
    );
    expect(docs.read('parts/p.md')).toBe('[a](./rail/a)');
  });

  test('shares its rewriting of the config with prune and --fix', () => {
    const files = {
      ...sidebar("[{ link: '/old' }]"),
      'old.md': stub('new.md', '2001-01-01'),
      'new.md': '',
    };
    expect(project(files).places()).toContain(`${CONFIG}:1:52 link-to-stub`);
    for (const args of [['prune'], ['check', '--fix']]) {
      const docs = project(files);
      docs.command(...args);
      expect(docs.read(CONFIG)).toContain("link: '/new'");
    }
  });
});
