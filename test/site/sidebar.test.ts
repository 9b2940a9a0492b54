import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildSidebar } from '../../.vitepress/sidebar.js';

function sidebarOf(files: Record<string, string>) {
  const docs = mkdtempSync(join(tmpdir(), 'sidebar-'));
  onTestFinished(() => rmSync(docs, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(docs, path)), { recursive: true });
    writeFileSync(join(docs, path), text);
  }
  return buildSidebar(docs, join(docs, 'rules.json'));
}

test('a section is named by its index, and lists its pages by order and then by name', () => {
  const sidebar = sidebarOf({
    'guides/widgets/index.md': '---\norder: 0\n---\n# Widgets',
    'guides/widgets/a.md': '# Unordered',
    'guides/widgets/b.md': '---\norder: 10\n---\n# Tenth',
    'guides/widgets/reindex.md': '\uFEFF---\r\n# A comment\r\norder: 2\r\n---\r\n# Second\r\n',
  });
  expect(sidebar).toMatchObject([
    {
      text: 'Widgets',
      items: [
        { text: 'Overview', link: '/guides/widgets/' },
        { text: 'Second', link: '/guides/widgets/reindex' },
        { text: 'Tenth', link: '/guides/widgets/b' },
        { text: 'Unordered', link: '/guides/widgets/a' },
      ],
    },
  ]);
});

test('groups come in reading order, with the generated rules under their overview', () => {
  const rules = [{ text: 'Schema', items: [{ text: 'time-type', link: '/rules/time-type' }] }];
  const sidebar = sidebarOf({
    'index.md': '# Home',
    'playground.md': '# Playground',
    'guides/added/index.md': '# Added',
    'guides/pagination/index.md': '# Pagination',
    'guides/widgets/index.md': '# Widgets',
    'reference/limits.md': '# Limits',
    'rules/index.md': '# Rules',
    'rules.json': JSON.stringify(rules),
  });
  expect(sidebar.map(({ text }) => text).join()).toBe(
    'Start,Widgets,Pagination,Added,Rules,Reference',
  );
  expect(sidebar[0]!.items).toEqual([{ text: 'Playground', link: '/playground' }]);
  expect(sidebar[4]!.items).toEqual([{ text: 'Overview', link: '/rules/' }, ...rules]);
});

test('a redirect stub is left out', () => {
  expect(sidebarOf({ 'reference/old.md': '---\nredirect_to: new.md\n---\n# Old' })).toEqual([]);
});

test('a tag in a title stays text', () => {
  const [start] = sidebarOf({ 'a.md': '# Moving to `<mr-widget>` {#moving}' });
  expect(start!.items![0]!.text).toBe('Moving to &lt;mr-widget>');
});

test('broken front matter is reported with its file', () => {
  expect(() => sidebarOf({ 'reference/a.md': '---\norder: [\n---\n' })).toThrow('reference/a.md');
});
