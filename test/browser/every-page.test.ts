import { expect, test } from 'vitest';
import { accessibilityViolations } from './support/axe.js';
import { PAGES } from './support/pages.js';
import { playgroundOn } from './support/playground.js';
import { PHONE, useSite } from './support/site.js';

const site = useSite();

// Opening a page also fails the test on a console error or a request to another host.
test.each([...PAGES, '404.html'])(
  '/%s passes axe in both modes, and fits a phone',
  async (path) => {
    const { page } = await site.open(path, { colorScheme: 'light' });
    if (path === 'playground.html') await playgroundOn(page).settled();
    await page.waitForLoadState('networkidle');
    expect(await page.getByRole('heading', { level: 1 }).count()).toBe(1);
    expect.soft(await accessibilityViolations(page)).toEqual([]);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.locator('html.dark').waitFor();
    expect.soft(await accessibilityViolations(page)).toEqual([]);

    await page.setViewportSize(PHONE.viewport);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { timeout: 5000 })
      .toBe(PHONE.viewport.width);
  },
);
