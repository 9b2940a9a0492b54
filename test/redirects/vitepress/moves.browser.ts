import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { renderPage } from '../../../scripts/redirects/vitepress/render.js';
import { launchChromium } from '../../browser/support/chromium.js';
import { untilInteractive } from '../../browser/support/site.js';
import { ledger, stub } from '../support/project.js';
import { createSite, VITEPRESS_BIN } from '../support/site.js';

const PORT = '24519';
const HOME = `http://localhost:${PORT}/book/`;
const FILLER = 'Filler.\n\n'.repeat(60);

const CONFIG = `
  base: '/book/',
  cleanUrls: true,
  themeConfig: {
    sidebar: {
      '/rail/': {
        base: '/rail/',
        items: [
          { text: 'Day', link: 'day' },
          { text: 'Night', link: 'night' },
          { text: 'Fares', link: 'fares' },
          { text: 'Passes', link: 'passes' },
        ],
      },
    },
  },`;

let site: ReturnType<typeof createSite>;
let browser: Browser;
let stopServer = async () => {};

/** The site is changed by the command, and served by `vitepress preview`. */
beforeAll(async () => {
  site = createSite(
    {
      'index.md':
        '# Home\n\n<a href="/book/train/fares#kids">Kids</a> <a href="/book/care">Care</a>\n',
      'rail/day.md': '# Day\n',
      'rail/night.md': '# Night\n',
      'rail/fares.md': `# Fares\n\n${FILLER}## Over 65\n\n${FILLER}`,
      'rail/passes.md': '# Passes\n',
      'family.md': `# Family\n\n${FILLER}## Children\n\n${FILLER}`,
      'care.md': '# Care\n\n[Home](index.md)\n',
      'tours/index.md': '# Tours\n',
      'split.md': stub('family.md'),
      'redirects.json': ledger({ 'split.md#été': 'rail/day.md' }, 2),
      'public/self.html': renderPage('/book/self.html'),
    },
    CONFIG,
  );
  for (const operands of [
    'rail/fares.md#kids family.md#children',
    'rail/fares.md#seniors #over-65',
    'rail train',
    'train/night.md sleepers.md',
    'care.md care/index.md',
    'tours/index.md tours.md',
  ]) {
    expect(site.command('move', ...operands.split(' ')).code).toBe(0);
  }
  // This one is moved by hand, so the config keeps its old link.
  site.rename('train/passes.md', 'train/cards.md');
  site.write({ 'train/passes.md': stub('cards.md') });
  await site.build();

  const server = spawn(process.execPath, [VITEPRESS_BIN, 'preview', '--port', PORT], {
    cwd: site.root,
  });
  stopServer = async () => void (server.kill() && (await once(server, 'exit')));
  await once(server.stdout, 'data');
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  await stopServer();
  site.remove();
});

async function open(path: string) {
  const page = await browser.newPage();
  const [errors, loads] = [[] as Error[], [] as string[]];
  page.on('pageerror', (error) => errors.push(error));
  page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(HOME + path, { waitUntil: 'commit' });
  return { page, loads };
}

async function expectAt(page: Page, path: string, heading: string) {
  await expect.poll(() => page.url()).toBe(HOME + path);
  await untilInteractive(page);
  const top = async () => (await page.getByRole('heading', { name: heading }).boundingBox())?.y;
  await expect.poll(top).toBeLessThan(300);
}

test('the sidebar is whole after moves, on every page that it lists', async () => {
  const { page } = await open('rail/day');
  await expectAt(page, 'train/day', 'Day');
  const links = page.locator('.VPSidebar a');
  for (const [name, path] of [
    ['Night', 'sleepers'],
    ['Fares', 'train/fares'],
    ['Passes', 'train/cards'],
  ] as const) {
    await links.filter({ hasText: name }).click();
    await expectAt(page, path, name);
    expect(await links.allInnerTexts()).toEqual(['Day', 'Night', 'Fares', 'Passes']);
    expect(await page.locator('.VPSidebar .is-active').innerText()).toBe(name);
  }
});

test.each([
  ['train/fares?a=1#kids', 'family?a=1#children', 'Children'],
  ['train/fares#seniors', 'train/fares#over-65', 'Over 65'],
  ['rail/fares#kids', 'family#children', 'Children'],
  ['split#%C3%A9t%C3%A9', 'train/day', 'Day'],
  ['split#children', 'family#children', 'Children'],
])('the anchor in %s leads to %s', async (from, to, heading) => {
  await expectAt((await open(from)).page, to, heading);
});

test('a click on an old anchor is redirected, and Back returns', async () => {
  const { page, loads } = await open('');
  await expectAt(page, '', 'Home');
  await page.getByRole('link', { name: 'Kids' }).click();
  await expectAt(page, 'family#children', 'Children');
  await page.goBack();
  await expectAt(page, '', 'Home');
  expect(loads).toHaveLength(1);
});

test('a jump to an old anchor of the same page is redirected', async () => {
  const { page } = await open('train/fares');
  await expectAt(page, 'train/fares', 'Fares');
  await page.evaluate(`location.hash = 'seniors'`);
  await expectAt(page, 'train/fares#over-65', 'Over 65');
});

test.each([
  ['care/', 'care/', 'Care', 1],
  ['care', 'care/', 'Care', 2],
  ['care.html#care', 'care/#care', 'Care', 2],
  ['tours/', 'tours', 'Tours', 2],
  ['tours/index.html', 'tours.html', 'Tours', 2],
])(
  'a page moved into or out of its own folder: %s ends at %s',
  async (from, to, heading, count) => {
    const { page, loads } = await open(from);
    await expectAt(page, to, heading);
    expect(loads).toHaveLength(count);
  },
);

test('a redirect page that is served at its own target stays where it is', async () => {
  const { page, loads } = await open('self.html');
  await page.getByRole('heading', { name: 'This page has moved' }).waitFor();
  // A refresh would come at once, so a second is long.
  await page.waitForTimeout(1000);
  expect(loads).toHaveLength(1);
});
