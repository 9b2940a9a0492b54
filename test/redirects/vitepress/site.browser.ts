import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../browser/support/chromium.js';
import { stub } from '../support/project.js';
import { createSite, PAGES, VITEPRESS_BIN } from '../support/site.js';

const STATIC_HOST = 'http://docs.test';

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
afterAll(() => browser?.close());

describe.each([
  { mode: 'build', base: '/', cleanUrls: false, hasTheme: false },
  { mode: 'build', base: '/handbook/', cleanUrls: true, hasTheme: true },
  { mode: 'dev', base: '/handbook/', cleanUrls: false, hasTheme: true },
  { mode: 'dev', base: '/', cleanUrls: true, hasTheme: false },
])('$mode under $base with cleanUrls $cleanUrls', ({ mode, base, cleanUrls, hasTheme }) => {
  const extension = cleanUrls ? '' : '.html';
  let site: ReturnType<typeof createSite>;
  let home = STATIC_HOST + base;
  let stopServer = async () => {};

  beforeAll(async () => {
    const files = { ...PAGES, ...(hasTheme && { '../.vitepress/theme/index.js': THEME }) };
    site = createSite(files, `base: '${base}', cleanUrls: ${cleanUrls}`);
    await (mode === 'build' ? site.build() : startServer());
  });
  afterAll(async () => {
    await stopServer();
    site.remove();
  });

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

  async function open(path: string, options?: BrowserContextOptions): Promise<Page> {
    const context = await browser.newContext(options);
    const errors: Error[] = [];
    context.on('weberror', (error) => errors.push(error.error()));
    await context.route('https://example.com/**', (route) => route.fulfill({ body: 'Elsewhere' }));
    await context.route(`${STATIC_HOST}/**`, (route) => {
      const { pathname } = new URL(route.request().url());
      const file = join(site.root, 'out', decodeURIComponent(pathname).slice(base.length));
      const found = [file, `${file}.html`, join(file, 'index.html')].find(
        (candidate) => existsSync(candidate) && statSync(candidate).isFile(),
      );
      return route.fulfill(found ? { path: found } : { status: 404 });
    });
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(home + path, { waitUntil: 'commit' });
    return page;
  }

  async function openHome(): Promise<Page> {
    const page = await open('');
    await page.waitForFunction(() => '__vue_app__' in (document.querySelector('#app') ?? {}));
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
    [`away${extension}?a=1#part`, 'https://example.com/docs?lang=en&a=1#part'],
  ])('loading %s ends at %s', async (from, to) => {
    await arrivesAt(await open(from), to);
  });

  test('redirects without JavaScript', async () => {
    const page = await open('old.html', { javaScriptEnabled: false });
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
    ['away', 'https://example.com/docs?lang=en#part'],
    ['file', 'manual.txt'],
  ])('a click on "%s" leaves the app, and Back returns', async (name, to) => {
    const page = await openHome();
    await click(page, name);
    await arrivesAt(page, to);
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
