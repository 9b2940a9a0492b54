import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { config, ledger, project, stub, VITEPRESS, type Files } from './support/project.js';

const movedTo = (to: string) =>
  stub(to, '2030-04-15', `\nThis page has moved to [a new address](${to}).\n`);

function move(files: Files, from: string, to: string) {
  const docs = project(files);
  const result = docs.command('move', `docs/${from}`, to.includes(':') ? to : `docs/${to}`);
  expect(result).toMatchObject({ code: 0, stderr: '' });
  return docs;
}

test('moves the page, repoints what led to it, and leaves a stub for three months', () => {
  const docs = move(
    {
      'setup.md': '# Setup\n',
      'index.md': '[a](setup.md#setup) [b](./setup.html) [c](/setup) `[d](setup.md)`\n',
      'older.md': stub('setup.md#setup'),
      'redirects.json': ledger({ 'a/oldest.md': 'setup.md' }),
    },
    'setup.md',
    'guide/start.md',
  );
  expect(docs.snapshot()).toEqual({
    'guide/start.md': '# Setup\n',
    'setup.md': movedTo('guide/start.md'),
    'index.md':
      '[a](guide/start.md#setup) [b](./guide/start.html) [c](/guide/start) `[d](setup.md)`\n',
    'older.md': stub('guide/start.md#setup'),
    'redirects.json': ledger({ 'a/oldest.md': 'guide/start.md' }),
  });
  expect(docs.findings('--links')).toEqual([]);
});

test.each([
  ['[a](other.md#x) [b](./other) [c](.)', '[a](../other.md#x) [b](../other) [c](../)'],
  [
    '![a](img/a%20b.png) <img src="img/a b.png">',
    '![a](../img/a%20b.png) <img src="../img/a b.png">',
  ],
  ['[a]: ../LICENSE', '[a]: ../../LICENSE'],
  ['[a](page.md#x) [b](#x)', '[a](page.md#x) [b](#x)'],
  ['[a](/other.md) [b](https://example.com)', '[a](/other.md) [b](https://example.com)'],
  ['[a](dead.md) [b](dead/)', '[a](../dead.md) [b](../dead/)'],
  ['[a](manual.pdf) [b](/manual.pdf)', '[a](/manual.pdf) [b](/manual.pdf)'],
  ['<<< ./img/a b.png#x{1} [T]\n<<< @/other.md', '<<< ../img/a b.png#x{1} [T]\n<<< @/other.md'],
  ['<!--@include: other.md{1,2}-->', '<!--@include: ../other.md{1,2}-->'],
  ['```\n<!--@include: ./sample.md-->\n```', '```\n<!--@include: ./sample.md-->\n```'],
  [
    "<script setup>\nimport A from './A.vue';\n</script>",
    "<script setup>\nimport A from '../A.vue';\n</script>",
  ],
])('inside the moved page, %j becomes %j', (before, after) => {
  const files = { 'other.md': '', 'index.md': '', 'img/a b.png': '', 'public/manual.pdf': '' };
  const docs = move(
    { ...VITEPRESS, ...files, '../LICENSE': '', 'page.md': before },
    'page.md',
    'deep/',
  );
  expect(docs.read('deep/page.md')).toBe(after);
});

test.each([
  ['a.md', 'a/index.md', '[x](a) [y](a.html)', '[x](a/) [y](a/index.html)'],
  ['a/index.md', 'a.md', '[x](a/)', '[x](a)'],
  ['a/index.md', 'a/README.md', '[x](a/)', '[x](a/README)'],
  ['a.md', 'c# 100%.md', '[x](a.md)', '[x](c%23%20100%25.md)'],
  ['é.md', 'è.md', '[x](é.md) [y](%C3%A9.md)', '[x](è.md) [y](%C3%A8.md)'],
  ['a.md', 'guide.md', '[x](guide)', '[x](guide/)'],
  ['a.md', 'b/c.md', '<!--@include: @/a.md#x-->', '<!--@include: @/b/c.md#x-->'],
])('after %s moves to %s, %j reads %j', (from, to, before, after) => {
  const docs = move(
    { ...VITEPRESS, [from]: '', 'guide/index.md': '', 'links.md': before },
    from,
    to,
  );
  expect(docs.read('links.md')).toBe(after);
  expect(docs.findings('--links')).toEqual([]);
});

test.each([
  ['b/README.md', '[x](b/) [y](/docs/b/README.md) [z](b/index.html)'],
  ['b.md', '[x](b.md) [y](/docs/b.md) [z](b.html)'],
])('links to a folder still work on GitHub after its page moves to %s', (to, after) => {
  const links = '[x](a/) [y](/docs/a/README.md) [z](a/index.html)';
  const docs = move(
    { '../.git/HEAD': '', 'a/README.md': '', 'links.md': links },
    'a/README.md',
    to,
  );
  expect(docs.read('links.md')).toBe(after);
});

test.each([
  ['2029-11-30', '2030-02-28'],
  ['2031-11-30', '2032-02-29'],
  ['2030-10-31', '2031-01-31'],
])('a stub left on %s lasts until %s', (today, date) => {
  const docs = project({ 'a.md': '' });
  docs.command('move', 'a.md', 'b.md', '--today', today);
  expect(docs.read('a.md')).toContain(`remove_date: '${date}'`);
});

describe('to a URL', () => {
  const keys = "redirect_to: 'https://example.com/a'\nremove_date: '2031-01-15'";

  test.each([
    ['# A\n', `---\n${keys}\n---\n\n# A\n`],
    ['---\ntitle: A\n---\n# A\n', `---\ntitle: A\n${keys}\n---\n# A\n`],
    ['---\nremove_date: 2030-01-01\ntitle: A\n---\n', `---\n${keys}\ntitle: A\n---\n`],
  ])('keeps %j as the body of a stub that lasts a year', (before, after) => {
    const docs = move({ 'a.md': before, 'b.md': '[a](a.md#x)' }, 'a.md', 'https://example.com/a');
    expect(docs.snapshot()).toEqual({ 'a.md': after, 'b.md': '[a](https://example.com/a#x)' });
  });
});

test.each([
  ['stub', { 'a.md': movedTo('b.md') }, {}],
  ['entry', { 'redirects.json': ledger({ 'a.md': 'b.md' }) }, { 'redirects.json': ledger({}) }],
])('a page may return to the address of its own %s', (_, redirect, left) => {
  const docs = move({ ...redirect, 'b.md': '# Page\n' }, 'b.md', 'a.md');
  expect(docs.snapshot()).toEqual({ ...left, 'a.md': '# Page\n', 'b.md': movedTo('a.md') });
});

test.each([
  ['docs/a.md', 'docs/b.md', 'b.md already exists'],
  ['docs/a.md', 'docs/a.md', 'a.md already exists'],
  ['docs/a.md', 'docs/to-b.md', 'to-b.md already exists'],
  ['docs/a.md', 'docs/with-body.md', 'with-body.md already exists'],
  ['docs/a.md', 'docs/pruned.md', 'already has an entry'],
  ['docs/a.md', 'docs/A.md', 'the same file on Windows and macOS'],
  ['docs/a.md', 'a.md', 'outside the docs folder'],
  ['docs/a.md', 'docs/../docs-2/a.md', 'outside the docs folder'],
  ['README.md', 'docs/c.md', 'outside the docs folder'],
  ['docs/a.md', 'docs/c.txt', 'would not be a page'],
  ['docs/a.md', 'docs/.hidden/c.md', 'would not be a page'],
  ['docs/a.md', 'docs/b.md/c.md', 'b.md is a file'],
  ['docs/a.md', 'ftp://example.com', 'scheme "ftp:"'],
  ['docs/to-a.md', 'docs/c.md', 'not a page.*Did you mean to-b.md'],
  ['docs', 'docs/c', 'docs folder itself'],
  ['docs/img', 'docs/img/old', 'into itself'],
  ['docs/img/a.png', 'docs/img/B.png', 'the same file on Windows'],
  ['docs/img/a.png', 'docs/img/b.png', 'img/b.png already exists'],
  ['docs/img/a.png', 'docs/c.md', 'is not a page, and cannot become'],
  ['docs/redirects.json', 'docs/img/', 'must stay where it is'],
  ['docs/a.md', 'docs/b.md#x', 'Only a heading'],
  ['docs/a.md#a', 'docs/b.md', 'still has the anchor'],
  ['docs/a.md#gone', 'docs/b.md#absent', 'has no anchor'],
  ['docs/a.md#gone', 'docs/c.md', 'c.md is not a page'],
  ['docs/to-b.md', 'docs/c.md', 'already a redirect'],
])('refuses to move %s to %s', (from, to, message) => {
  const docs = project({
    'a.md': '# A\n',
    'b.md': '[a](a.md)\n',
    'to-b.md': stub('b.md'),
    'with-body.md': stub('a.md', '2030-06-01', 'Why it was removed.\n'),
    'redirects.json': ledger({ 'pruned.md': 'b.md' }),
    '../README.md': '',
    'img/a.png': '',
    'img/b.png': '',
  });
  const before = docs.snapshot();
  for (const flags of [[], ['--dry-run']]) {
    expect(docs.command('move', from, to, ...flags)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  }
  expect(docs.snapshot()).toEqual(before);
});

test('--dry-run lists the changes and makes none', () => {
  const files = { 'a.md': '# A\n', 'b.md': '[a](a.md)\n' };
  const docs = project(files);
  expect(docs.command('move', 'docs/a.md', 'docs/c.md', '--dry-run').stdout).toBe(
    'would create docs/c.md\nwould update docs/b.md\nwould update docs/a.md\n',
  );
  expect(docs.snapshot()).toEqual(files);
});

describe('a folder', () => {
  const files = {
    'index.md': '[a](trains/) [b](/trains/night#cars) ![c](trains/map.png) [d](trains/older.md)\n',
    'trains/index.md': '[a](night.md) [b](../index.md) [c](older.md) [d](absent.md)\n',
    'trains/night.md': '## Cars\n\n![a](./map.png)\n',
    'trains/older.md': stub('night.md'),
    'trains/map.png': 'image',
    'trains/.notes': 'hidden',
  };

  test('takes every file along, and leaves its stubs where they are', () => {
    expect(move(files, 'trains', 'travel/rail').snapshot()).toEqual({
      'index.md':
        '[a](travel/rail/) [b](/travel/rail/night#cars) ![c](travel/rail/map.png) [d](trains/older.md)\n',
      'travel/rail/index.md':
        '[a](night.md) [b](../../index.md) [c](../../trains/older.md) [d](absent.md)\n',
      'travel/rail/night.md': files['trains/night.md'],
      'travel/rail/map.png': 'image',
      'travel/rail/.notes': 'hidden',
      'trains/index.md': movedTo('../travel/rail/index.md'),
      'trains/night.md': movedTo('../travel/rail/night.md'),
      'trains/older.md': stub('../travel/rail/night.md'),
    });
  });

  test('goes into a folder that exists, and back onto its own stubs', () => {
    const docs = move({ ...files, 'travel/index.md': '' }, 'trains', 'travel');
    expect(docs.read('travel/trains/night.md')).toBe(files['trains/night.md']);
    expect(docs.command('move', 'docs/travel/trains', 'docs/trains').code).toBe(0);
    expect(docs.snapshot()).toMatchObject(files);
  });

  test('keeps the imports of its scripts, and of those around it', () => {
    const docs = move(
      {
        ...config('{}'),
        '.vitepress/theme/index.ts':
          "import Map from '../../trains/Map.vue';\nimport '../../trains/data';",
        '.vitepress/theme/Hero.vue': '<template><a href="/trains/#top">Go</a></template>',
        'trains/Map.vue':
          "<script>\nimport a from './data.js';\nimport b from '../shared';\n</script>",
        'trains/data.ts': '',
        'trains/index.md': "<script setup>\nimport Map from './Map.vue';\n</script>\n",
        'shared.ts': '',
      },
      'trains',
      'travel/rail',
    );
    expect(docs.snapshot()).toMatchObject({
      '.vitepress/theme/index.ts':
        "import Map from '../../travel/rail/Map.vue';\nimport '../../travel/rail/data';",
      '.vitepress/theme/Hero.vue': '<template><a href="/travel/rail/#top">Go</a></template>',
      'travel/rail/Map.vue':
        "<script>\nimport a from './data.js';\nimport b from '../../shared';\n</script>",
      'travel/rail/index.md': "<script setup>\nimport Map from './Map.vue';\n</script>\n",
    });
  });
});

test('an image keeps its bytes, and leaves no stub', () => {
  const bytes = Buffer.from([0, 0xff, 0xfe, 0x80, 13, 10]);
  const docs = move(
    { 'a.png': bytes, 'a.md': '![a](a.png) <img srcset="a.png 2x,b.png, a.png">', 'b.png': '' },
    'a.png',
    'img/',
  );
  expect(readFileSync(docs.path('img/a.png'))).toEqual(bytes);
  expect(docs.read('a.md')).toBe('![a](img/a.png) <img srcset="img/a.png 2x,b.png, img/a.png">');
  expect(docs.snapshot()).not.toHaveProperty(['a.png']);
});

test.each([
  ['public/a.png', 'public/img/a.png', '![a](/a.png)', '![a](/img/a.png)'],
  ['public/a.png', 'img/a.png', '![a](/a.png)', '![a](/img/a.png)'],
  ['img/a.png', 'public/a.png', '![a](img/a.png)', '![a](/a.png)'],
  ['public/demo/index.html', 'public/try/index.html', '[a](/demo/)', '[a](/try/)'],
])('in VitePress, moving %s to %s turns %j into %j', (from, to, before, after) => {
  const docs = project({ ...config('{}'), [from]: '', 'a.md': before });
  const { stderr } = docs.command('move', `docs/${from}`, `docs/${to}`);
  expect(docs.read('a.md')).toBe(after);
  expect(stderr.includes('has no redirect')).toBe(from.startsWith('public/'));
});

test.each([
  ['docs/a.md docs/x/b.md docs/new', ['new/a.md', 'new/b.md']],
  ['docs/a.md docs/x/b.md docs/y', ['y/a.md', 'y/b.md']],
  ['docs/a.md docs/x docs/y/', ['y/a.md', 'y/x/b.md']],
  ['docs/x/b.md docs/y/c.md docs', ['b.md', 'c.md']],
  ['docs/a.md docs/new.md docs', ['new.md']],
  ['docs/a.md docs/y docs', ['y/a.md']],
  ['a.md y/new.md docs', ['y/new.md']],
  ['docs/a.md docs/x/b.md docs/y docs', ['y/a.md', 'y/b.md']],
])('move %s creates %j', (operands, created) => {
  const docs = project({ 'a.md': '[b](x/b.md)', 'x/b.md': '[a](../a.md)', 'y/c.md': '' });
  const { stdout } = docs.command('move', ...operands.split(' '));
  expect(stdout.match(/(?<=created docs\/).*/g)).toEqual(created);
  expect(docs.findings('--links')).toEqual([]);
});

test('refuses to give two pages one path', () => {
  const docs = project({ 'x/a.md': '', 'y/a.md': '' });
  expect(docs.command('move', 'docs/x/a.md', 'docs/y/a.md', 'docs/z/').stderr).toContain(
    'would both become z/a.md',
  );
});

test('an MDX page keeps its imports, and its entry needs version 2', () => {
  const docs = move({ 'a.mdx': "import B from './b.mdx';\n\n<B />\n", 'b.mdx': '' }, 'a.mdx', 'x/');
  expect(docs.read('x/a.mdx')).toBe("import B from '../b.mdx';\n\n<B />\n");
  docs.command('prune', '--today', '2031-01-01');
  expect(docs.read('redirects.json')).toBe(ledger({ 'a.mdx': 'x/a.mdx' }, 2));
});

describe('files outside the docs folder', () => {
  const files = { '../README.md': '[a](docs/a.md#a) [b](./docs/a.md)', 'a.md': '# A\n' };

  test('are repointed with --also', () => {
    const docs = project({ ...files, ...config("{ rewrites: { 'x/:page': ':page' } }") });
    docs.command('move', 'docs/a.md', 'docs/x/b.md', '--also', '*.md');
    expect(docs.read('../README.md')).toBe('[a](docs/x/b.md#a) [b](./docs/x/b.md)');
  });

  test('are named, and left as they are, without it', () => {
    const docs = project(files);
    expect(docs.command('move', 'docs/a.md', 'docs/b.md').stderr).toContain('--also README.md');
    expect(docs.read('../README.md')).toBe(files['../README.md']);
  });
});

describe('a heading', () => {
  const files = {
    'fares.md': '# Fares\n\n[own](#kids)\n\n## Seniors\n',
    'family.md': '# Family\n\n## Children\n',
    'index.md': '[a](./fares#kids) [b](fares.md#seniors)\n',
    'redirects.json': ledger({ 'prices.md': 'fares.md' }),
  };

  test('gets an entry, which raises the version, and its links are repointed', () => {
    const docs = move(files, 'fares.md#kids', 'family.md#children');
    expect(docs.snapshot()).toEqual({
      ...files,
      'fares.md': '# Fares\n\n[own](family.md#children)\n\n## Seniors\n',
      'index.md': '[a](./family#children) [b](fares.md#seniors)\n',
      'redirects.json': ledger(
        { 'fares.md#kids': 'family.md#children', 'prices.md': 'fares.md' },
        2,
      ),
    });
    expect(docs.findings('--links')).toEqual([]);
  });

  test('may stay on its page, and its entry moves with the page', () => {
    const docs = project(files);
    docs.command('move', 'docs/fares.md#kids', '#seniors');
    expect(docs.read('fares.md')).toContain('[own](#seniors)');
    docs.command('move', 'docs/fares.md', 'docs/x/tickets.md');
    expect(JSON.parse(docs.read('redirects.json')).redirects).toEqual({
      'prices.md': 'x/tickets.md',
      'x/tickets.md#kids': 'x/tickets.md#seniors',
    });
    docs.write({ 'index.md': '[a](prices.md#kids) [b](fares.md#kids)' });
    expect(docs.findings('--links', '--fix')).toEqual([]);
    expect(docs.read('index.md')).toBe('[a](x/tickets.md#seniors) [b](x/tickets.md#seniors)');
  });
});
