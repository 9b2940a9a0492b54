import { setTimeout } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';
import { untilInteractive } from './site.js';

const QUIET_MS = 300;

/** Goes to a page of the site as a click on a link does, and waits until it has all that it loads. */
export async function followLink(page: Page, url: string): Promise<void> {
  const pending = new Set<Request>();
  let count = 0;
  const start = (request: Request) => void (pending.add(request), count++);
  const end = (request: Request) => void pending.delete(request);
  page.on('request', start).on('requestfinished', end).on('requestfailed', end);

  // The router has no module for 404.html, and stays where it is for the current page.
  if (url.endsWith('/404.html') || !page.url().startsWith('http') || page.url() === url) {
    await page.goto(url);
    await untilInteractive(page);
  } else {
    const heading = await page.locator('h1').first().elementHandle();
    await heading!.evaluate((old, href) => {
      const link = Object.assign(document.createElement('a'), { href });
      old.after(link);
      link.click();
      link.remove();
    }, url);
    await page.waitForFunction((old) => !old!.isConnected && document.querySelector('h1'), heading);
    await heading!.dispose();
  }

  for (let before = -1; pending.size > 0 || count !== before; await setTimeout(QUIET_MS)) {
    before = count;
  }
  page.off('request', start).off('requestfinished', end).off('requestfailed', end);
}
