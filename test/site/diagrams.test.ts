import { Window } from 'happy-dom';
import { createMarkdownRenderer, disposeMdItInstance } from 'vitepress';
import { expect, test } from 'vitest';
import { diagrams } from '../../.vitepress/markdown/diagrams.js';
import { DOCS } from '../../scripts/docs/paths.js';

// VitePress hands out one renderer, whatever the options, until it is disposed of.
disposeMdItInstance();
const markdown = await createMarkdownRenderer(DOCS, {
  highlight: (code) => code,
  config: (md) => md.use(diagrams),
});

function draw(panel: string) {
  const { body } = new Window().document;
  const source = `\`\`\`diagram\ncaption: A caption\npanels:\n  - ${panel}\n\`\`\``;
  body.innerHTML = markdown.render(source, { relativePath: 'guides/a.md' });
  return (selector: string) => [...body.querySelectorAll(selector)].map((each) => each.textContent);
}

test('a tree is a nested list in a figure, and its text is Markdown', () => {
  const texts = draw("tree: [{ text: a, children: [{ text: '`<b>`', note: c, tone: bad }] }]");
  expect(texts('figure ul ul > li.bad')).toEqual(['<b> c']);
  expect(texts('figcaption')).toEqual(['A caption']);
});

test('a sequence says in words who sends each message to whom', () => {
  const texts = draw(
    'sequence: [{ from: A, to: B, text: Ask }, { from: B, text: Work }, { from: B, to: A, text: Answer }]',
  );
  expect(texts('ol > li')).toEqual(['A to B: Ask', 'B: Work', 'B to A: Answer']);
  expect(texts('.leftward')).toEqual(['B to A: Answer']);
});

test.each([
  ['circle: [a]', 'The key "circle"'],
  ['row: [{ note: a }]', 'needs the key "text"'],
  ['row: [{ text: a, tone: red }]', 'The tone "red"'],
  ['row: [{ text: { a: b } }]', 'Put it in quotes'],
])('%s is an error that names the page', (panel, message) => {
  expect(() => draw(panel)).toThrow(new RegExp(`guides/a.md.*${message}`));
});
