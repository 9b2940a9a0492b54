import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../browser/support/chromium.js';
import { serve } from '../../browser/support/server.js';
import { untilInteractive } from '../../browser/support/site.js';
import { stub } from '../support/project.js';
import { createSite, PAGES, VITEPRESS_BIN } from '../support/site.js';

const otherSite = createServer((_request, response) => response.end('Elsewhere'));
await once(otherSite.listen(0, '127.0.0.1'), 'listening');
const AWAY = `http://localhost:${otherSite.address().port}/docs?lang=en`;

/** A theme that sets its own guard late, as a layout's `setup` may. */
const THEME = `import Theme from 'vitepress/theme';
import { useRouter } from 'vitepress';

export default {
  extends: Theme,
  setup() {
    useRouter().onBeforeRouteChange = (to) => void (globalThis.guarded = to);
  },
};
`;

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  otherSite.close();
});

describe.each([
  { mode: 'build', base: '/', cleanUrls: false, hasTheme: false },
  { mode: 'build', base: '/handbook/', cleanUrls: true, hasTheme: true },
  { mode: 'dev', base: '/handbook/', cleanUrls: false, hasTheme: true },
  { mode: 'dev', base: '/', cleanUrls: true, hasTheme: false },
])('$mode under $base with cleanUrls $cleanUrls', ({ mode, base, cleanUrls, hasTheme }) => {
  const extension = cleanUrls ? '' : '.html';
  let site: ReturnType<typeof createSite>;
  let home: string;
  // One profile for all tests, so that the dev server's hundreds of modules are cached.
  let profile: BrowserContext;
  let stopServer = async () => {};

  beforeAll(async () => {
    const files = {
      ...PAGES,
      'away.md': stub(AWAY),
      ...(hasTheme && { '../.vitepress/theme/index.js': THEME }),
    };
    site = createSite(files, `base: '${base}', cleanUrls: ${cleanUrls}`);
    await (mode === 'build' ? buildAndServe() : startServer());
    profile = await browser.newContext();
  });
  afterAll(async () => {
    await profile?.close();
    await stopServer();
    site.remove();
  });

  async function buildAndServe() {
    await site.build();
    const server = await serve(join(site.root, 'out'), base, { cleanUrls });
    stopServer = async () => server.close();
    home = server.url;
  }

  async function startServer() {
    const args = [VITEPRESS_BIN, 'dev', '--host', '127.0.0.1', '--port', '24517'];
    const server = spawn(process.execPath, args, { cwd: site.root });
    stopServer = async () => void (server.kill() && (await once(server, 'exit')));
    let output = '';
    server.stdout.on('data', (data) => (output += stripVTControlCharacters(String(data))));
    const address = () => /http:\/\/127\S+(?=\s)/.exec(output)?.[0];
    while (!address()) await once(server.stdout, 'data');
    home = address()!;
  }

  async function open(path: string, context = profile): Promise<Page> {
    const page = await context.newPage();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      // Chromium may never answer while the page changes site. The tab then closes with its profile.
      await Promise.race([page.close().catch(() => {}), setTimeout(2000)]);
      expect(errors).toEqual([]);
    });
    await page.goto(home + path, { waitUntil: 'commit' });
    return page;
  }

  async function openHome(): Promise<Page> {
    const page = await open('');
    await untilInteractive(page);
    await page.evaluate('window.isSameDocument = true');
    return page;
  }

  const click = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
  const arrivesAt = (page: Page, url: string) =>
    expect.poll(() => page.url()).toBe(new URL(url, home).href);
  const shows = (page: Page, name: string) =>
    page.getByRole('heading', { name, level: 1 }).waitFor();

  test.each([
    [`old${extension}?a=1&b=%20#usage`, `guide/new${extension}?a=1&b=%20#usage`],
    ['old.html', `guide/new${extension}`],
    ['older/', `guide/new${extension}#notes`],
    ['older/#usage', `guide/new${extension}#usage`],
    [`gone/page${extension}?a=1`, `guide/new${extension}?a=1#notes`],
    [`caf%C3%A9%20menu${extension}`, 'guide/'],
    [`away${extension}?a=1#part`, `${AWAY}&a=1#part`],
  ])('loading %s ends at its target', async (from, to) => {
    await arrivesAt(await open(from), to);
  });

  test('redirects without JavaScript', async () => {
    const scriptless = await browser.newContext({ javaScriptEnabled: false });
    onTestFinished(() => scriptless.close());
    const page = await open('old.html', scriptless);
    await arrivesAt(page, `guide/new${extension}`);
  });

  test('a loaded stub leaves no entry in the history', async () => {
    const page = await openHome();
    await page.evaluate(`location.assign('old.html')`);
    await shows(page, 'New');
    await page.goBack();
    await shows(page, 'Home');
  });

  test.each([
    ['stub', `guide/new${extension}?tab=2#usage`],
    ['entry', `guide/new${extension}#notes`],
  ])('a click on a link to a %s stays in the app, and Back returns', async (name, to) => {
    const page = await openHome();
    await click(page, name);
    await arrivesAt(page, to);
    await shows(page, 'New');
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(0);
    expect(await page.evaluate('window.isSameDocument')).toBe(true);
    await page.goBack();
    await shows(page, 'Home');
    await arrivesAt(page, '');
  });

  test.each([
    ['away', `${AWAY}#part`, 'Elsewhere'],
    ['file', 'manual.txt', 'The manual.'],
  ])('a click on "%s" leaves the app, and Back returns', async (name, to, text) => {
    const page = await openHome();
    await click(page, name);
    await arrivesAt(page, to);
    // The address changes before the new document is active, and until then Back is refused.
    await page.getByText(text).waitFor();
    await page.waitForLoadState();
    await page.goBack();
    await shows(page, 'Home');
  });

  if (hasTheme) {
    test("the theme's own guard sees the new address", async () => {
      const page = await openHome();
      await click(page, 'entry');
      await shows(page, 'New');
      expect(await page.evaluate('guarded')).toBe(`${base}guide/new${extension}#notes`);
    });
  }

  if (mode === 'dev') {
    test("a click redirects after a restart, with Vite's cache filled", async () => {
      await (await openHome()).close();
      await stopServer();
      await startServer();
      const page = await openHome();
      await click(page, 'entry');
      await arrivesAt(page, `guide/new${extension}#notes`);
    });

    test('an edited stub takes effect without a restart', async () => {
      const page = await openHome();
      const reloaded = page.waitForEvent('load');
      site.write({ 'old.md': stub('guide/index.md') });
      await reloaded;
      await click(page, 'stub');
      await arrivesAt(page, 'guide/?tab=2#usage');
    });
  }
});
