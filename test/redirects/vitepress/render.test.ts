import { runInNewContext } from 'node:vm';
import { Window } from 'happy-dom';
import { expect, test } from 'vitest';
import type { SiteConfig } from '../../../scripts/redirects/vitepress/config.js';
import { renderPage, renderRules } from '../../../scripts/redirects/vitepress/render.js';
import { rewritten } from '../../../scripts/redirects/vitepress/rewrites.js';

const parse = (html: string) => new new Window().DOMParser().parseFromString(html, 'text/html');

function destinationFrom(address: string, to: string) {
  let replaced;
  const location = Object.assign(new URL(address, 'https://example.com'), {
    replace: (url: string) => (replaced = url),
  });
  runInNewContext(parse(renderPage(to)).querySelector('script')!.textContent, { URL, location });
  return replaced;
}

test.each([
  ['/old', '/new#top', '/new#top'],
  ['/old?a=1#own', '/new#top', '/new?a=1#own'],
  ['/old?a=1', '/new?b=2', '/new?b=2&a=1'],
])('the script takes %s, redirected to %s, to %s', (address, to, expected) => {
  expect(destinationFrom(address, to)).toBe(`https://example.com${expected}`);
});

test('the page is not indexed, and names its target as canonical', () => {
  const page = parse(renderPage('/handbook/new#top', 'https://example.com/handbook/'));
  expect(page.querySelector('meta[name=robots]')!.getAttribute('content')).toBe('noindex');
  expect(page.querySelector('link[rel=canonical]')!.getAttribute('href')).toBe(
    'https://example.com/handbook/new',
  );
});

test('a target stays text in every place where it is written', () => {
  const to = `https://example.com/?q="'</script><b>&amp;\\`;
  const page = parse(renderPage(to));
  expect(page.querySelector('b')).toBeNull();
  expect(page.querySelector('a')!.getAttribute('href')).toBe(to);
  expect(page.querySelector('a')!.textContent).toBe(to);
  expect(page.querySelector('meta[http-equiv]')!.getAttribute('content')).toBe(`0; url=${to}`);
  expect(destinationFrom('/old', to)).toBe(new URL(to).href);
});

const rules = (page: string, to: string) =>
  renderRules([{ kind: 'stub', page, to, isPage: false }], '/')
    .trim()
    .split('\n');

test('a rule holds no splat, placeholder or space', () => {
  expect(rules('a b/*:c.md', 'https://example.com:8443/Help:Me*#x y')[0]).toBe(
    '/a%20b/%2A%3Ac https://example.com:8443/Help%3AMe%2A#x%20y 301',
  );
});

test('no rule leads from an address to itself with a slash', () => {
  expect(rules('setup.md', '/setup/')).toEqual(['/setup.html /setup/ 301']);
  expect(rules('setup/index.md', '/setup')).toEqual(['/setup/index.html /setup 301']);
});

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
