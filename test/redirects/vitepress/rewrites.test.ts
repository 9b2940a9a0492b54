import { expect, test } from 'vitest';
import { rewritten } from '../../../scripts/redirects/vitepress/rewrites.js';
import type { SiteConfig } from '../../../scripts/redirects/vitepress/site.js';

const siteWith = (rewrites: unknown, map = {}) =>
  ({ userConfig: { rewrites }, rewrites: { map } }) as SiteConfig;

test.each([
  ['en/gone/old.md', 'gone/old.md'],
  ['packages/core/src/old.md', 'core/old.md'],
  ['english/old.md', 'english/old.md'],
  ['notes/old.md', 'notes/old.md'],
  ['exact.md', 'precise.md'],
])('the pruned page %s was served as %s', (page, served) => {
  const rules = {
    'en/:rest*': ':rest*',
    'packages/:name/src/:rest*': ':name/:rest*',
    'notes/one.md': 'one.md',
    'exact.md': 'precise.md',
  };
  const map = {
    'en/guide/a.md': 'guide/a.md',
    'packages/core/src/a.md': 'core/a.md',
    'notes/one.md': 'one.md',
  };
  expect(rewritten(siteWith(rules, map), page, false)).toBe(served);
});

test('a function is asked about a pruned page', () => {
  const site = siteWith((page: string) => page.toLowerCase());
  expect(rewritten(site, 'Old.md', false)).toBe('old.md');
});
