import { expect, test } from 'vitest';
import { cutsIn } from '../../../scripts/redirects/markdown/pieces.js';
import { project, stub, VITEPRESS } from '../support/project.js';

// At this length, a quadratic pattern takes minutes, and a linear one a moment.
const many = (text: string, length = 600_000) => text.repeat(length / text.length);
const spaces = many(' ');

test.each([
  ['an include that is not closed', `\`\`\`\n<!--@include: a${spaces}b\n\`\`\``],
  ['many such includes', `\`\`\`\n${many('<!--@include: a')}\n\`\`\``],
  ['an import that names nothing', `<script>import${spaces}a</script>`],
  ['a tag whose quotes never pair', `<div href="#" ${many('<a "')}`],
  ['a srcset of commas', `<div><img srcset="data:${many(',')}x">`],
  ['a component that is not closed', `\`\`\`\n<Card${spaces}\n${many('<A b\n')}\`\`\``],
  ['a snippet with no end', `\`\`\`\n\`\`\`\n<<< a.md${many(' ', 300_000)}[a]`],
  ['spaces in front matter', stub(`https://example.com/${spaces}a`, undefined, '# Title')],
])('a page with %s is read to its end', (_, text) => {
  const docs = project({ ...VITEPRESS, 'a.md': `${text}\n\n[a](absent.md)\n` });
  expect(docs.subjects('--links')).toEqual(['dead-link absent.md']);
});

test('thousands of rules that lead to other rules are followed', () => {
  const rules = Array.from(
    { length: 2000 },
    (_, index) => `/a/${index} /b/${index}\n/b/${index} /`,
  );
  const docs = project({ ...VITEPRESS, 'index.md': '', 'public/_redirects': rules.join('\n') });
  expect(docs.command('check').stdout).toContain('4000 redirects: 0 errors');
});

test.each(['x <!--', 'x <?', 'a* ', '` ', '[a](', '> a\n', '- a\n'])(
  'a long run of %j reaches the parser in pieces',
  (text) => {
    const block = many(text, 60_000);
    const ends = [...cutsIn(block), block.length];
    expect(Math.max(...ends.map((end, index) => end - (ends[index - 1] ?? 0)))).toBeLessThan(9000);
  },
);

test.each([
  ['code', `- Item\n  \`\`\`\n${many('  - *a*\n', 60_000)}  \`\`\`\n`],
  ['a comment', `Text\n<!--\n${many('- *a*\n', 60_000)}-->\n`],
  ['a table', many('| `a` | [b](c) |\n', 60_000)],
  ['a nested list', `- Item\n${many('    - [a](b)\n', 60_000)}`],
  ['plain prose', many('Plain words. ', 60_000)],
])('%s is never cut', (_, block) => {
  expect(cutsIn(block)).toEqual([]);
});
