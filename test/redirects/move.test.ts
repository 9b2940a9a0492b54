import { describe, expect, test } from 'vitest';
import { ledger, project, stub, VITEPRESS, type Files } from './support/project.js';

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
  ['docs/to-b.md', 'docs/c.md', 'already a redirect'],
])('refuses to move %s to %s', (from, to, message) => {
  const docs = project({
    'a.md': '# A\n',
    'b.md': '[a](a.md)\n',
    'to-b.md': stub('b.md'),
    'with-body.md': stub('a.md', '2030-06-01', 'Why it was removed.\n'),
    'redirects.json': ledger({ 'pruned.md': 'b.md' }),
    '../README.md': '',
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
