import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';

export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true };

export interface Visit {
  readonly page: Page;
  /** The address of everything that the page has asked for so far. */
  readonly requests: string[];
  /** Console errors, uncaught exceptions and requests to other hosts. Any left fail the test. */
  readonly problems: string[];
}

/** Starts Chromium for one test file. Call it at the top of the file. */
export function useSite() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  const url = (path = '') => new URL(path, inject('siteUrl')).href;

  async function createTab(options: BrowserContextOptions = {}): Promise<Visit> {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      ...options,
    });
    const visit: Visit = { page: await context.newPage(), requests: [], problems: [] };
    context.on('request', (request) => visit.requests.push(request.url()));
    context.on('weberror', (error) => visit.problems.push(String(error.error())));
    context.on('console', (message) => {
      // The browser asks for this by itself, outside the site's base path.
      const isFavicon = message.location().url.endsWith('/favicon.ico');
      if (message.type() === 'error' && !isFavicon)
        visit.problems.push(`${message.text()} (${message.location().url})`);
    });
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== new URL(url()).hostname) {
        visit.problems.push(`Asked another host for ${request.url()}`);
      }
    });
    return visit;
  }

  const idle: Visit[] = [];

  /** Lends a tab that earlier tests have used, which has the site's scripts cached and compiled. */
  async function withWarmTab(use: (page: Page) => Promise<void>): Promise<void> {
    const visit = idle.pop() ?? (await createTab());
    await use(visit.page);
    expect(visit.problems).toEqual([]);
    idle.push(visit);
  }

  /** A blank tab in a new profile, which is closed when the test ends. */
  async function newTab(options: BrowserContextOptions = {}): Promise<Visit> {
    const visit = await createTab(options);
    onTestFinished(async () => {
      await visit.page.context().close();
      expect(visit.problems).toEqual([]);
    });
    return visit;
  }

  /** Opens a path such as `guides/widgets/polling.html`, and waits until the page is interactive. */
  async function open(path: string, options?: BrowserContextOptions): Promise<Visit> {
    const visit = await newTab(options);
    await visit.page.goto(url(path));
    await untilInteractive(visit.page);
    return visit;
  }

  return { url, newTab, open, withWarmTab };
}

export async function untilInteractive(page: Page): Promise<void> {
  await page.waitForFunction(() => '__vue_app__' in (document.querySelector('#app') ?? {}));
}
