import { createMarkdownRenderer } from 'vitepress';
import { expect, test } from 'vitest';
import { anchorsAt } from '../../../scripts/redirects/addresses/anchors.js';
import { pageAt } from '../../../scripts/redirects/addresses/target.js';
import { collect } from '../../../scripts/redirects/collect.js';
import { project } from '../support/project.js';

const renderer = await createMarkdownRenderer('.', { highlight: () => '' });

const idsIn = (html: string) =>
  new Set(Array.from(html.matchAll(/<\w+[^<>]* id="([^"]*)"/g), (match) => match[1]));
const ourIds = (folder: string) =>
  new Set(
    anchorsAt(collect({ root: folder, isVitePress: true, project: undefined }), pageAt('page.md')),
  );

test.each([
  '# Plain words',
  '## 2. Steps, in order!',
  '## Café crème Ångström ﬁn',
  '## 日本語の見出し、句読点。',
  '## Привет, й и ё',
  '## A — dash – and “quotes”… it’s',
  '## snake_case and kebab-case',
  '## `fetchMore()` and `@connection`',
  '## `a &amp; b` or `:tada:`',
  '## *Em*phasis **bo**ld un~~struck~~ text',
  '## [Link](other.md) and ![image](x.png) after',
  '## [Text][label] and [other][unknown]\n\nText.\n\n[label]: other.md',
  '## Q & A',
  '## Q &amp; A &copy; &#35;1',
  String.raw`## Escaped \* star \& \<b\>`,
  '## Ship it :tada: now',
  '## Ship it 🎉',
  '## a:tada:b :+1: :not_an_emoji: 10:30:45',
  '## Smile :D and 8-) but a:D',
  '## See <https://example.com/:tada:/a> and https://example.com/:o',
  '## New <Badge type="tip" text="1.2" />',
  '## Press <kbd>Ctrl</kbd>+C',
  '## Title {#custom-id}',
  '## Title{#Tight_ID}',
  '## `code` {#after-code}',
  '## **Bold** {.wide #with-class}',
  '## **Bold**{#on-element} text',
  '## Ends in **bold**{#on-element}',
  '## Title {id=by-key}',
  '## Title {.only-class}',
  '## GET /users/{id}',
  '## GET /users/{id}/posts',
  '## Empty {}',
  '## In code `{#not-an-id}`',
  '## Closed ##',
  '## Same\n\n## Same\n\n## Same 1\n\n## Same\n\n### same',
  '## Other {#same}\n\n## Same',
  '## !!!\n\n## ???',
  'Underlined\n===\n\nTwo\nlines\n---',
  '> ## Quoted\n\n- ## Listed',
  '::: tip Not a heading\n## Inside\n:::\n\n::: details\nText\n:::\n---',
  '```md\n\n# In code\n\n```\n\n    # Indented\n\n<!--\n\n# Comment\n\n-->\n\n# Real',
  '---\n# A comment in YAML\ntitle: x\n---\n\n# Real',
  '<Banner id="banner" />\n## After a component',
  '<Card>\n## Inside an open component\n</Card>',
  'A paragraph. {#paragraph}\n\n<div id="box"></div>\n\n`<i id="code">`',
])('%j has the ids that VitePress gives it', (markdown) => {
  const html = renderer.render(markdown, {});
  expect(ourIds(project({ 'page.md': markdown }).path('.'))).toEqual(idsIn(html));
});
