import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildAndServe } from './support/build.js';
import { PAGES, STUBS } from './support/pages.js';
import { playgroundOn } from './support/playground.js';
import { untilInteractive, useSite } from './support/site.js';

const site = useSite();
const STUB = 'development/graphql_guide/pagination.html';
const TARGET = 'guides/pagination/';

let atRoot: Awaited<ReturnType<typeof buildAndServe>>;
beforeAll(async () => {
  atRoot = await buildAndServe('https://example.com/');
});
afterAll(() => atRoot?.close());

describe.each([
  ['under a base path', site.url],
  ['at the root', (path = '') => atRoot.url + path],
])('%s', (_where, url) => {
  test('a stub redirects on load, keeping the query and the hash', async () => {
    const { page } = await site.newTab();
    await page.goto(url(`${STUB}?from=bookmark#cursors`));
    await page.waitForURL(url(`${TARGET}?from=bookmark#cursors`));
    await page.getByRole('heading', { level: 1, name: 'Pagination' }).waitFor();
  });

  test('a stub redirects on a click, keeping the hash, and the back button returns', async () => {
    const { page } = await site.open(url('getting-started.html'));
    // No page of ours links to a stub, so the test adds a link.
    await page.locator('h1').evaluate(
      (heading, href) => {
        heading.after(Object.assign(document.createElement('a'), { href, text: 'Old address' }));
      },
      url(`${STUB}#cursors`),
    );
    await page.getByRole('link', { name: 'Old address' }).click();
    await page.waitForURL(url(`${TARGET}#cursors`));
    await page.getByRole('heading', { level: 1, name: 'Pagination' }).waitFor();
    await page.goBack();
    await page.waitForURL(url('getting-started.html'));
  });

  test('a stub redirects without JavaScript', async () => {
    const { page } = await site.newTab({ javaScriptEnabled: false });
    await page.goto(url(STUB), { waitUntil: 'commit' });
    await page.waitForURL(url(TARGET));
  });

  test("the playground finds its linter and Ruby's parser", async () => {
    const playground = playgroundOn((await site.open(url('playground.html'))).page);
    await playground.choose('Language', 'ruby');
    expect(await playground.rules()).toContain('require-description');
  });
});

test.each(STUBS)('/%s leads to a live page', async (stub) => {
  const { page } = await site.newTab();
  await page.goto(site.url(stub), { waitUntil: 'commit' });
  await untilInteractive(page);
  expect(PAGES.map(site.url)).toContain(page.url().replace(/#.*/, ''));
});
