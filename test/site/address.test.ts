import { expect, test } from 'vitest';
import { siteAddress } from '../../.vitepress/address.js';

test.each([
  [{}, '/', 'https://example.com/'],
  [{ SITE_URL: '', SITE_BASE: '' }, '/', 'https://example.com/'],
  [{ SITE_URL: 'https://docs.example.com' }, '/', 'https://docs.example.com/'],
  [{ SITE_URL: 'http://example.com:8080/a/b' }, '/a/b/', 'http://example.com:8080/a/b/'],
  [{ SITE_BASE: 'v1.2' }, '/v1.2/', 'https://example.com/v1.2/'],
  [{ SITE_URL: 'https://example.com/a/', SITE_BASE: '/' }, '/', 'https://example.com/'],
])('%j is served under %s', (env, base, url) => {
  expect(siteAddress(env)).toEqual({ base, url });
});

test.each([
  ['SITE_URL', 'example.com/handbook'],
  ['SITE_URL', 'ftp://example.com/'],
  ['SITE_URL', 'https://example.com/?page=1'],
  ['SITE_BASE', './'],
  ['SITE_BASE', '/a/../b'],
  ['SITE_BASE', '/hand book/'],
  ['SITE_BASE', 'https://example.com/handbook/'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => siteAddress({ [name]: value })).toThrow(`${name} is "${value}"`);
});
