import { describe, expect, test } from 'vitest';
import { ledger, project, stub, VITEPRESS } from './support/project.js';

describe('link-to-stub', () => {
  const files = {
    'new.md': '# New\n',
    'old.md': stub('new.md'),
    'old (1).md': stub('new.md'),
    'folder/README.md': stub('../new.md'),
    'redirects.json': ledger({ 'pruned.md': 'new.md' }),
  };

  test.each([
    ['🎉 [a](old.md)', '1:4'],
    ['[a](./old.html?x=1#new "Title")', '1:1'],
    ['[a](/old)', '1:1'],
    ['[a](folder/)', '1:1'],
    ['[a](pruned.md)', '1:1'],
    ['[a](<old (1).md>)', '1:1'],
    ['[a](old%20(1).md)', '1:1'],
    ['[a](old&#46;md)', '1:1'],
    ['> [a](\n> old.md)', '1:3'],
    ['[a][b]\n\n[b]: old.md', '3:1'],
    ['[![a](new.md)](old.md)', '1:1'],
    ['See <a class="x" HREF=old.md>a</a>', '1:23'],
    ["<div>\n  <a\n    href='old.md'>a</a>\n</div>", '3:11'],
    ['| a |\n| - |\n| ` |\n| [a](old.md) ` |', '4:3'],
    ['[^1]: [a](old.md)', '1:7'],
    ['1. Item\n\n    [a](old.md)', '3:5'],
    ['- ```\n  code\n\n[a](old.md)', '4:1'],
  ])('is reported in %j', (text, place) => {
    expect(project({ ...files, 'a.md': text }).places()).toEqual([`a.md:${place} link-to-stub`]);
  });

  test.each([
    '`[a](old.md)`',
    '`<a href="old.md">`',
    '    [a](old.md)',
    '```\n\n[a](old.md)\n\n```',
    '````\n```\n\n[a](old.md)\n````',
    'Text\n ~~~\n\n[a](old.md)\n',
    '- Item\n\n  ```\n  [a](old.md)\n  ```',
    '<!--\n\n[a](old.md) <a href="old.md">\n\n-->',
    `<script>\nconst a = '<a href="old.md">';\n</script>`,
    '<a :href="old" data-href="old.md" title=\' href="old.md"\'>a</a>',
    String.raw`\[a](old.md)`,
    'old.md and (old.md)',
    '[^1]: old.md',
    '[a](https://example.com/old.md)',
    '[a](new.md#old.md)',
    '[a](nowhere.md)',
    '---\ndescription: "[a](old.md)"\n---\n',
  ])('is not reported in %j', (text) => {
    expect(project({ ...files, 'a.md': text }).places()).toEqual([]);
  });
});

describe('--links', () => {
  const files = {
    'guide/index.md': '# Guide\n\n## Café\n\n## Café\n\n<p id="box">\n\n`<p id="code">`\n',
    'hugo/_index.md': '# Hugo {#custom}\n',
    'v1.2.md': '',
    '100%.md': '',
    'img/logo.png': '',
    'old.md': stub('guide/'),
    '../src/main.js': '',
    '../.git/HEAD': '',
  };
  const codesOf = (text: string, more = {}) =>
    project({ ...files, ...more, 'a.md': `# Own\n\n${text}\n` })
      .findings('--links')
      .map(({ code }) => code);

  test.each([
    ...['guide', 'guide/', 'guide/index.html', '/guide/index.md', 'hugo/index.html#custom', 'v1.2'],
    ...['guide/#caf%C3%A9-1', 'guide/#Guide', 'guide/#box', '#own', '#', '#top', '', '?a=1'],
    ...['100%.md', '100%25.md', 'img/logo.png', 'img', '../src/main.js#L3', '/src/main.js'],
    ...['guide/index.md?plain=1#L3', 'guide/index.md?plain=1#L1-L4', '#user-content-own'],
    ...['mailto:a@example.com', '//example.com/x', '{{site.url}}/x', '#:~:text=own'],
  ])('accepts %j', (url) => {
    expect(codesOf(`[a](${url})`)).toEqual([]);
  });

  test.each([
    ['[a](Guide/index.md)', ['dead-link']],
    ['[a](../src/Main.js)', ['dead-link']],
    ['[a](img/logo.png/)', ['dead-link']],
    ['[a](%00.md)', ['dead-link']],
    ['![a](img/logo.jpg) <img src="logo.png">', ['dead-link', 'dead-link']],
    ['<img srcset="img/logo.png 1x, img/a,b.png 2x, data:,x">', ['dead-link']],
    ['[a](guide/index.md?plain=1#no) [b](guide/index.md#L3)', ['dead-anchor', 'dead-anchor']],
    ['[a](img#logo) [b](img/#readme)', ['dead-anchor', 'dead-anchor']],
    ['[a](#other)', ['dead-anchor']],
    ['[a](guide/#café-2)', ['dead-anchor']],
    ['[a](guide/#code)', ['dead-anchor']],
    ['[a](old.md#box)', ['link-to-stub']],
    ['[a](old.md#gone)', ['link-to-stub', 'dead-anchor']],
  ])('reports %j', (text, codes) => {
    expect(codesOf(text)).toEqual(codes);
  });

  test('opens a folder at its README, as GitHub does', () => {
    const more = { 'x.md': '# Page', 'x/README.md': '# Folder', '../lib/README.md': '' };
    expect(codesOf('[a](x#folder) [b](x/#readme) [c](x.md#page) [d](../lib#any)', more)).toEqual(
      [],
    );
  });

  test.each([
    ['[a](a) [b](b.mdx#own) [c](#id)\n\n## Title {/* #id */}', 0],
    ['{/* [a](absent.md)\n\n[a](absent.md) */}', 0],
    ['<Card href={url} to="absent" />\n\n```\n[a](absent.md)\n```', 0],
    ['<Tabs>\n  <Tab>\n    [a](absent.md)\n  </Tab>\n</Tabs>', 1],
    ['<Tab>\n\n    [a](absent.md)\n\n</Tab>', 1],
    ['<Card style={{ a: "b" }} href="absent" />', 1],
  ])('in MDX, %j has %i dead links', (text, count) => {
    expect(codesOf('[a](b) [b](b.mdx)', { 'b.mdx': `# Own\n\n${text}\n` })).toHaveLength(count);
  });

  test('--also checks a file as GitHub shows it', () => {
    const { subjects } = project({
      ...VITEPRESS,
      'a.md': '## 1. One',
      '../.git/HEAD': '',
      '../.github/HELP.md':
        '# Help\n\n[a](/docs/a.md#1-one) [b](../docs) [c](#no) [d](../docs/b.md)',
    });
    expect(subjects('--links')).toEqual([]);
    expect(subjects('--links', '--also', '.github/*.md')).toEqual([
      'dead-anchor #no',
      'dead-link ../docs/b.md',
    ]);
  });

  test('suggests a file as well as a page', () => {
    const { findings } = project({ ...files, 'a.md': '![a](img/Logo.png)' });
    expect(findings('--links')[0]!.message).toContain('Did you mean "img/logo.png"?');
  });

  describe('in VitePress', () => {
    const site = {
      ...VITEPRESS,
      'public/manual.pdf': '',
      'public/demo/index.html': '',
      'packages/[name].md': '',
      'parts/note.md': '',
      'api.md': '<ApiIndex />\n',
      'badged.md': '# Title\n\n<Badge />\n',
    };

    test.each([
      '[a](/manual.pdf) [b](/demo/) [c](/packages/core#usage)',
      '<<< @/../src/main.js#setup{1,2 js} [Title]',
      'Text\n<<< ../src/main.js{2}',
      '[a](api.md#drawn-by-the-component)',
      '```md\n<<< @/absent.js\n<!--@include: ./absent.md-->\n```',
      '<!--@include: ./parts/note.md{2,}-->',
      "<script setup>\nimport main from '../src/main';\n</script>",
      '::: tip\n[a]: guide/\n:::',
      '<Card :href="absent" link="absent" /> <p href="absent">',
      '<Card>\n[a](absent.md)\n</Card>',
    ])('accepts %j', (text) => {
      expect(codesOf(text, site)).toEqual([]);
    });

    test.each([
      ['[a](/src/main.js)', 'dead-link'],
      ['[a](img/)', 'dead-link'],
      ['<Card title="a > b" href="absent" />', 'dead-link'],
      ['<link-card\n  :href="\'absent\'"\n></link-card>', 'dead-link'],
      ['- <Card />\n  [a](absent.md)', 'dead-link'],
      ['[a](guide/#Guide)', 'dead-anchor'],
      ['[a](badged.md#absent)', 'dead-anchor'],
      ['::: code-group\n<<< @/absent.js [Title]\n:::', 'dead-link'],
      ['<!--@include: ./parts/absent.md-->', 'dead-link'],
      ['::: tip See [a](absent.md)\nText\n:::', 'dead-link'],
      ['::: tip\n[a]: absent.md\n:::', 'dead-link'],
    ])('reports %j', (text, code) => {
      expect(codesOf(text, site)).toEqual([code]);
    });

    test('judges the links of an included file from the page that includes it', () => {
      const note = { 'parts/note.md': '[a](guide/) [b](#own) [c](absent.md)' };
      expect(codesOf('<!--@include: ./parts/note.md-->', { ...site, ...note })).toEqual([
        'dead-link',
      ]);
    });

    test('ends on files that include each other', () => {
      const note = { 'parts/note.md': '## Note\n\n<!--@include: ../a.md-->' };
      expect(
        codesOf('[a](#note)\n\n<!--@include: ./parts/note.md-->', { ...site, ...note }),
      ).toEqual([]);
    });
  });
});

describe('--fix', () => {
  const files = {
    'guide/new (2).md': '# New\n\n## Part\n',
    'old.md': stub('guide/new (2).md'),
    'removed.md': stub('guide/new (2).md#part'),
    'away.md': stub('https://example.com/a_(b)?x=1'),
    'loop.md': stub('loop.md'),
  };

  test.each([
    [
      '[old.md](old.md "old.md") `[a](old.md)`',
      '[old.md](guide/new%20%282%29.md "old.md") `[a](old.md)`',
    ],
    ['[a]( <./old.html?a&amp;b#part> )', '[a]( <./guide/new%20%282%29.html?a&amp;b#part> )'],
    ['[a]:\t/old\r\n', '[a]:\t/guide/new%20%282%29\r\n'],
    ["<a href='old.md'>a</a>", "<a href='guide/new%20%282%29.md'>a</a>"],
    ['[a](removed.md)', '[a](guide/new%20%282%29.md#part)'],
    ['[a](removed.md#new)', '[a](guide/new%20%282%29.md#new)'],
    ['[a](removed.md#its-old-heading)', '[a](guide/new%20%282%29.md#part)'],
    ['[a](away.md?y=2#z)', '[a](https://example.com/a_%28b%29?x=1&y=2#z)'],
    ['[a](loop.md)', '[a](loop.md)'],
  ])('turns %j into %j', (before, after) => {
    const docs = project({ ...files, 'a.md': before });
    docs.command('check', '--fix');
    expect(docs.snapshot()).toEqual({ ...files, 'a.md': after });
  });

  test('shortens chains in the style of each file, and reports only what is left', () => {
    const chain = (to: string) => ({
      'a.md': `---\nredirect_to:   ${to} # why\nremove_date: 2030-06-01\n---\n\n[Moved](${to})\n`,
      'b.md': `---\nredirect_to: "${to}"\nremove_date: 2030-06-01\n---\n`,
      'redirects.json': `{"redirects":{"c.md":"${to}"},  "version":1}`,
      'middle.md': stub('end.md'),
      'end.md': '',
    });
    const docs = project(chain('middle.md'));
    expect(docs.findings('--fix')).toEqual([]);
    expect(docs.snapshot()).toEqual(chain('end.md'));
  });
});
