import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ledger, PAST, project, stub, TODAY, VITEPRESS } from './support/project.js';

const page = { 'guide/setup.md': '# Setup\n\n## First steps\n\n<a name="legacy"></a>\n' };
const frontMatter = (...lines: string[]) => `---\n${lines.join('\n')}\n---\n`;
const TARGET = 'redirect_to: guide/setup.md';
const DATE = 'remove_date: 2030-06-01';

describe('a stub', () => {
  test.each([
    stub('guide/setup.md'),
    stub('./guide/setup.html#first-steps'),
    stub('/guide/setup#legacy'),
    stub('../docs/guide/setup.md?tab=1'),
    stub('HTTPS://example.com/a#b'),
    stub('guide/setup.md', TODAY, '# Removed\n\nThe feature is gone.\n'),
    frontMatter(DATE, 'title: "Not: [valid', 'YAML', `${TARGET} # why`),
    frontMatter('"redirect_to": "guide/setup.md"', 'remove_date: 2030-06-01T00:00:00.000Z'),
    frontMatter('redirect_to: >-', '  guide/setup.md', 'remove_date:', "  '2030-06-01'"),
    frontMatter(`  ${TARGET}`, `  ${DATE}`),
  ])('%j is valid', (text) => {
    const { command } = project({ ...page, 'old.md': text });
    expect(command('check').stdout).toBe('Checked 2 pages and 1 redirect: 0 errors, 0 warnings.\n');
  });

  test.each([
    frontMatter('remove_date: 2001-01-01'),
    frontMatter('example:', '  redirect_to: nowhere.md'),
    frontMatter('# redirect_to: nowhere.md'),
    `# Stubs\n\n\`\`\`md\n${stub('nowhere.md')}\`\`\`\n`,
  ])('%j is an ordinary page', (text) => {
    expect(project({ 'a.md': text }).command('check').stdout).toContain('0 redirects: 0 errors');
  });

  test.each([
    [frontMatter(TARGET), 2, 1, 'no remove_date'],
    [frontMatter(TARGET, 'remove_date:'), 3, 13, 'YYYY-MM-DD'],
    [frontMatter(TARGET, 'remove_date: 2030-02-29'), 3, 14, 'not a day in the calendar'],
    [frontMatter(TARGET, 'remove_date: 01/02/2030'), 3, 14, 'ambiguous.*2030-01-02 or 2030-02-01'],
    [frontMatter(TARGET, 'remove_date: 25.12.2030'), 3, 14, 'Write 2030-12-25'],
    [frontMatter(TARGET, DATE, DATE), 4, 1, 'given twice'],
    [frontMatter('redirect_to:', DATE), 2, 13, 'is empty'],
    [frontMatter('redirect_to:guide/setup.md', DATE), 2, 13, 'space after its colon'],
    [frontMatter('redirect_to:', '  - guide/setup.md', DATE), 3, 3, 'not one string'],
    [frontMatter("redirect_to: 'guide/setup.md", DATE), 2, 14, 'not one string'],
    [frontMatter(String.raw`redirect_to: "a\nb"`, DATE), 2, 14, 'control character'],
    [stub(''), 2, 14, 'is empty'],
    [stub(' JavaScript:void(0)'), 2, 14, 'scheme "JavaScript:"'],
    [stub('//example.com'), 2, 14, 'not a whole URL'],
    [stub('https://'), 2, 14, 'not a whole URL'],
    [`\n${stub('guide/setup.md')}`, 3, 1, 'on line 1'],
    [`---\n${DATE}\n${TARGET}\n`, 3, 1, 'close with'],
  ])('%j is invalid', (text, line, column, message) => {
    expect(project({ ...page, 'old.md': text }).findings()).toEqual([
      {
        file: 'docs/old.md',
        line,
        column,
        code: 'invalid-stub',
        severity: 'error',
        message: expect.stringMatching(message),
      },
    ]);
  });

  test.each([
    ['guide/Setup.md', 'missing-target', 'letter case counts. Did you mean "guide/setup.md"?'],
    ['guide/setpu.md', 'missing-target', 'Did you mean "guide/setup.md"?'],
    ['setup.html', 'missing-target', 'Did you mean "guide/setup.html"?'],
    [String.raw`guide\setup.md`, 'missing-target', 'Did you mean "guide/setup.md"?'],
    ['something/else/entirely.md', 'missing-target', 'Correct the path'],
    ['guide/', 'missing-target', 'Correct the path'],
    ['guide/setup.md#first-step', 'missing-anchor', 'Did you mean "#first-steps"?'],
    ['old.md', 'loop', 'old.md -> old.md'],
    ['#top', 'loop', 'old.md -> old.md'],
  ])('that points at %s has a %s', (to, code, message) => {
    const { findings } = project({ ...page, 'old.md': stub(to, TODAY, `[Moved](${to})`) });
    expect(findings('--links')).toMatchObject([
      { line: 2, column: 14, code, severity: 'error', message: expect.stringContaining(message) },
    ]);
  });

  test('expires on the day after its date', () => {
    const { findings } = project({ ...page, 'old.md': stub('guide/setup.md', PAST) });
    expect(findings()).toMatchObject([
      { line: 3, column: 14, code: 'expired', severity: 'warning' },
    ]);
    expect(findings('--today', PAST)).toEqual([]);
  });
});

test('a loop is reported on each redirect that ends in it', () => {
  const { places } = project({
    'a.md': stub('b.md'),
    'into.md': stub('a.md'),
    'redirects.json': ledger({ 'b.md': 'a.md' }),
  });
  expect(places()).toEqual(['a.md:2:14 loop', 'into.md:2:14 loop', 'redirects.json:4:13 loop']);
});

test('an anchor is looked for at the end of a chain', () => {
  const { places } = project({
    ...page,
    'a.md': stub('c.md#first-steps'),
    'b.md': stub('c.md#gone'),
    'c.md': stub('guide/setup.md'),
  });
  expect(places()).toEqual(['a.md:2:14 chain', 'b.md:2:14 chain', 'b.md:2:14 missing-anchor']);
});

test('a very long chain needs no deep stack', () => {
  const entries = Array.from({ length: 12_000 }, (_, index) => [`${index}.md`, `${index + 1}.md`]);
  const { command } = project({
    '12000.md': '',
    'redirects.json': ledger(Object.fromEntries(entries)),
  });
  expect(command('check').stdout).toContain('0 errors, 11999 warnings');
});

test('slugs are those of VitePress where it is found, unless --slugs says otherwise', () => {
  const files = { 'a.md': '# 1.2 Q\n', 'gh.md': stub('a.md#12-q'), 'vp.md': stub('a.md#_1-2-q') };
  const [notGitHub, notVitePress] = [['vp.md:2:14 missing-anchor'], ['gh.md:2:14 missing-anchor']];
  expect(project(files).places()).toEqual(notGitHub);
  expect(project(files).places('--slugs', 'vitepress')).toEqual(notVitePress);
  expect(project({ ...files, '.vitepress/config.js': '' }).places()).toEqual(notVitePress);
  expect(project({ ...files, ...VITEPRESS }).places()).toEqual(notVitePress);
  expect(project({ ...files, ...VITEPRESS }).places('--slugs', 'github')).toEqual(notGitHub);
});

describe('redirects.json', () => {
  test('as the first release wrote it is read', () => {
    const text =
      '{"version":1,"redirects":{"a/old name.md":"guide/setup.md#legacy","b.md":"https://example.com/"}}';
    const { command } = project({ ...page, 'redirects.json': text });
    expect(command('check').stdout).toContain('2 redirects: 0 errors, 0 warnings');
  });

  test.each([
    ['', '1:1 invalid-stub', 'not JSON'],
    ['{\n  "version": 1,\n}', '3:1 invalid-stub', 'not JSON'],
    ['null', '1:1 invalid-stub', 'must have the form'],
    ['{ "version": 1, "redirects": [] }', '1:1 invalid-stub', 'must have the form'],
    ['{ "version": 3 }', '1:1 invalid-stub', 'Update eslint-plugin-guiderail'],
    [ledger({ '../out.md': 'guide/setup.md' }), '4:5 invalid-stub', 'inside the docs folder'],
    [ledger({ 'a.html': 'guide/setup.md' }), '4:5 invalid-stub', 'inside the docs folder'],
    [ledger({ 'a.md': { to: 'x.md' } }), '4:13 invalid-stub', 'must be a string'],
    [ledger({ 'a.md': 'ftp://example.com' }), '4:13 invalid-stub', 'scheme "ftp:"'],
    [ledger({ 'guide/setup.md': 'https://example.com' }), '4:23 invalid-stub', 'is also a file'],
    [
      ledger({ 'a.md': 'guide/setup', 'b.md': 'x' }).replace('b.md', 'a.md'),
      '5:5 invalid-stub',
      'twice',
    ],
    [ledger({ 'guide/a.md': 'setup.md' }), '4:19 missing-target', '"guide/setup.md"'],
    [ledger({ 'a.md': 'guide/setup.md#x' }), '4:13 missing-anchor', 'no anchor'],
  ])('%j gives %s', (text, place, message) => {
    const { places, findings } = project({ ...page, 'redirects.json': text });
    expect(places()).toEqual([`redirects.json:${place}`]);
    expect(findings()[0]!.message).toContain(message);
  });
});

describe('--since', () => {
  test('reports the pages, stubs and entries that left nothing behind', () => {
    const docs = project({
      ...page,
      'déleted page.md': '',
      'stubbed.md': '',
      'pruned.md': '',
      'stub.md': stub('guide/setup.md'),
      'image.png': '',
      '../README.md': '',
      'redirects.json': ledger({ 'dropped.md': 'guide/setup.md' }),
    });
    docs.commit();
    for (const file of ['déleted page.md', 'pruned.md', 'stub.md', 'image.png', '../README.md']) {
      rmSync(docs.path(file));
    }
    docs.write({
      'stubbed.md': stub('guide/setup.md'),
      'redirects.json': ledger({ 'pruned.md': 'guide/setup.md' }),
    });
    expect(docs.places('--since', 'HEAD')).toEqual(
      ['dropped.md', 'déleted page.md', 'stub.md'].map(
        (file) => `${file}:1:1 removed-without-redirect`,
      ),
    );
    expect(docs.places()).toEqual([]);
  });

  test('accepts a docs folder that did not exist then', () => {
    const docs = project({ '../README.md': '' });
    docs.commit();
    docs.write(page);
    expect(docs.places('--since', 'HEAD')).toEqual([]);
  });

  test.each(['no-such-ref', '--all', ''])('refuses the ref %j before --fix writes', (ref) => {
    const docs = project({ ...page, 'a.md': '[a](b.md)', 'b.md': stub('guide/setup.md') });
    docs.commit();
    const { code, stderr } = docs.command('check', '--fix', `--since=${ref}`);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`git ref "${ref}"`)]);
    expect(docs.read('a.md')).toBe('[a](b.md)');
  });
});

describe('an entry for an anchor', () => {
  const pages = { 'a.md': '## Here\n', 'b.md': '## There\n', 'old.md': stub('a.md') };

  test.each([
    [{ 'a.md#gone': 'b.md#there', 'a.md#é': '#here', 'old.md#here': 'b.md' }, 2, []],
    [{ 'c# notes.md': 'b.md' }, 1, []],
    [{ 'a.md#gone': 'b.md' }, 1, ['invalid-stub']],
    [{ 'a.md#': 'b.md' }, 2, ['invalid-stub']],
    [{ 'a.md#here': 'b.md' }, 2, ['invalid-stub']],
    [{ 'absent.md#x': 'b.md' }, 2, ['invalid-stub']],
    [{ 'a.md#gone': 'b.md#absent' }, 2, ['missing-anchor']],
    [{ 'a.md#x': 'b.md#y', 'b.md#y': '#there' }, 2, ['chain']],
    [{ 'a.md#x': 'old.md#x' }, 2, ['loop']],
  ])('%j in version %i gives %j', (entries, version, codes) => {
    const { findings } = project({ ...pages, 'redirects.json': ledger(entries, version) });
    expect(findings().map(({ code }) => code)).toEqual(codes);
  });

  test('makes a link to it a detour, and no dead anchor', () => {
    const entries = ledger({ 'a.md#gone': 'b.md#there' }, 2);
    const docs = project({
      ...pages,
      'redirects.json': entries,
      'c.md': '[a](a.md#gone) [b](a.md#here)',
    });
    expect(docs.places('--links')).toEqual(['c.md:1:1 link-to-stub']);
  });
});

test.each([
  ['See [here](b.md).', true],
  ['See <a href="https://example.com/">here</a>.', true],
  ['See [here](./a#top).', false],
  ['See [here](https://example.com/docs/a.html).', false],
  ['See [here](a.md), or [there](b.md).', false],
  ['# Removed\n\nRead [why](b.md).', false],
  ['![Logo](b.md) <!-- [b](b.md) -->', false],
])('the stub body %j disagrees with its target: %s', (body, disagrees) => {
  const { findings } = project({ 'a.md': '', 'b.md': '', 'old.md': stub('a.md', undefined, body) });
  expect(findings().map(({ code }) => code)).toEqual(disagrees ? ['stub-body-mismatch'] : []);
});
