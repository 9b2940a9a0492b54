import { expect, test } from 'vitest';
import { similarPages } from '../../.vitepress/theme/similar-pages.js';

const sidebar = [
  {
    text: 'Widgets',
    items: [
      { text: 'Overview', link: '/guides/widgets/' },
      { text: 'Polling', link: '/guides/widgets/polling' },
      { text: 'Moving to &lt;mr-widget>', link: '/guides/widgets/component' },
    ],
  },
  {
    text: 'Rules',
    items: [{ text: 'Schema', items: [{ text: 'time-type', link: '/rules/time-type' }] }],
  },
];

test.each([
  ['/guides/widgets/poling.html', '/guides/widgets/polling'],
  ['/old/Polling.md', '/guides/widgets/polling'],
  ['/widgets/index.html', '/guides/widgets/'],
  ['/rules/time_types', '/rules/time-type'],
])('%s suggests %s first', (path, link) => {
  expect(similarPages(path, sidebar)[0]?.link).toBe(link);
});

test('a title counts as well, and is given as text with its section', () => {
  expect(similarPages('/moving-to-mr-widget', sidebar)[0]).toEqual({
    text: 'Moving to <mr-widget>',
    link: '/guides/widgets/component',
    section: 'Widgets',
  });
});

test.each(['/checkout.html', '/guides/widgets/zzz', '/', '/%%%'])('%s suggests nothing', (path) => {
  expect(similarPages(path, sidebar)).toEqual([]);
});
