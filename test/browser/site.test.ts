import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { accessibilityViolations } from './support/axe.js';
import { PAGES } from './support/pages.js';
import { playgroundOn } from './support/playground.js';
import { PHONE, useSite } from './support/site.js';

const site = useSite();
const GUIDE = 'guides/graphql-client/mutations.html';

describe('search', () => {
  async function search(page: Page, words: string) {
    await page.keyboard.press('Control+k');
    await page.getByRole('searchbox').fill(words);
    const results = page.locator('.VPLocalSearchBox a.result');
    await results.first().waitFor();
    return results.evaluateAll((links: HTMLAnchorElement[]) => links.map(({ href }) => href));
  }

  test('finds a guide, from the keyboard alone', async () => {
    const { page } = await site.open('');
    const [first] = await search(page, 'offset keyset');
    expect(first).toContain(site.url('guides/pagination/'));
    await page.keyboard.press('Enter');
    await page.waitForURL(first!);
    await page.getByRole('heading', { level: 1, name: /keyset/i }).waitFor();
  });

  test('does not match every page that has a link to the playground, nor load the editor', async () => {
    const { page, requests } = await site.open('');
    const found = await search(page, 'playground');
    expect(found[0]).toContain(site.url('playground.html'));
    expect(found.filter((href) => /\/rules\/[\w-]+\.html/.test(href))).toEqual([]);
    expect(requests.filter((url) => /PlaygroundApp|linter/.test(url))).toEqual([]);
  });

  test.each(['light', 'dark'] as const)('passes axe in %s mode', async (colorScheme) => {
    const { page } = await site.open('', { colorScheme });
    await search(page, 'mutation errors');
    expect(await accessibilityViolations(page)).toEqual([]);
  });
});

test('a guide downloads no editor, linter or Ruby parser, as the playground does', async () => {
  // Told by what the files hold, which no renaming or merging of chunks can hide.
  const marks = {
    editor: 'cm-scroller',
    linter: 'eslint-disable-next-line|ruleId',
    ruby: 'pm_serialize_parse',
  };
  async function heavyPartsIn(urls: string[]) {
    const scripts = [...new Set(urls)].filter(
      (url) => /\.(?:js|wasm)$/.test(url) && !url.includes('.md.'),
    );
    const texts = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
    return Object.entries(marks).flatMap(([part, mark]) =>
      texts.some((text) => text.match(mark)) ? part : [],
    );
  }

  const { page, requests } = await site.open(GUIDE);
  // Links are prefetched as they come into view.
  await page.getByRole('link', { name: 'Open in playground' }).first().hover();
  await page.waitForLoadState('networkidle');
  expect(await heavyPartsIn(requests)).toEqual([]);

  await page.getByRole('link', { name: 'Playground', exact: true }).first().click();
  await playgroundOn(page).choose('Language', 'ruby');
  expect(await heavyPartsIn(requests)).toEqual(Object.keys(marks));
});

test('the sitemap lists every page and no stub', async () => {
  const sitemap = await (await fetch(site.url('sitemap.xml'))).text();
  const listed = Array.from(
    sitemap.matchAll(/<loc>(.*?)<\/loc>/g),
    ([, url]) => new URL(url!).pathname,
  );
  expect(listed.sort()).toEqual(PAGES.map((path) => new URL(site.url(path)).pathname).sort());
});

test('the sidebar links to every page but the home page', async () => {
  const { page } = await site.open(GUIDE);
  const links = await page
    .locator('.VPSidebar a.link')
    .evaluateAll((all: HTMLAnchorElement[]) => all.map(({ href }) => href));
  expect(links.sort()).toEqual(PAGES.filter(Boolean).map(site.url).sort());
});

test('a missing page suggests the one that was meant, and offers search', async () => {
  const { page, problems } = await site.open('guides/graphql-client/mutatons.html');
  const main = page.getByRole('main');
  await main.getByRole('heading', { name: 'Page not found' }).waitFor();
  await main.getByRole('button', { name: 'Search the site' }).click();
  await page.getByRole('searchbox').press('Escape');
  await main.getByRole('link').first().click();
  await page.waitForURL(site.url(GUIDE));
  expect(problems.splice(0)).toEqual([expect.stringContaining('status of 404')]);
});

test('the home page shows the three main checks on its first screen', async () => {
  const { page } = await site.open('');
  const findings = page.locator('.showcase').first().locator('.finding');
  const bottoms = await findings.evaluateAll((all) =>
    all.map((one) => one.getBoundingClientRect().bottom),
  );
  expect([...new Set(await findings.getByRole('link').allTextContents())]).toEqual([
    'extension-required-keys',
    'mutation-requires-errors',
    'description-style',
  ]);
  expect(Math.max(...bottoms)).toBeLessThan(page.viewportSize()!.height);
});

test('dark mode is switched from the keyboard, and remembered', async () => {
  const { page } = await site.open(GUIDE, { colorScheme: 'light' });
  await page.getByRole('switch').first().press('Enter');
  await page.locator('html.dark').waitFor();
  await page.reload();
  expect(await page.locator('html.dark').count()).toBe(1);
});

test('the first Tab offers to skip to the content', async () => {
  const { page } = await site.open(GUIDE);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  expect(await page.locator('#VPContent :focus').count()).toBe(1);
});

test('a section of the sidebar opens from the keyboard', async () => {
  const { page } = await site.open(GUIDE);
  const sidebar = page.locator('.VPSidebar');
  const link = sidebar.getByRole('link', { name: 'Publishing the site' });
  expect(await link.isVisible()).toBe(false);
  await sidebar.getByRole('button', { name: 'Reference' }).press('Enter');
  await link.press('Enter');
  await page.waitForURL(site.url('reference/publishing.html'));
});

test('on a phone, the menu leads to another page', async () => {
  const { page } = await site.open(GUIDE, PHONE);
  await page.getByRole('button', { name: 'Menu' }).tap();
  await page.locator('.VPSidebar').getByRole('link', { name: 'Fragments' }).tap();
  await page.waitForURL(site.url('guides/graphql-client/fragments.html'));
});
