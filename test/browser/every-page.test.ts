import { test } from 'vitest';
import { accessibilityViolations } from './support/axe.js';
import { PAGES } from './support/pages.js';
import { playgroundOn } from './support/playground.js';
import { PHONE, untilInteractive, useSite } from './support/site.js';

const site = useSite();

// The markup is the same in both modes, so only these can give another result.
const COLOR_RULES = ['color-contrast', 'link-in-text-block'];

// Every page has the same navigation, but for the entry that leads to it. So the other entries are
// checked on the first page of each folder alone.
const OTHER_ENTRIES = '.VPSidebarItem:not(.is-active, .has-active), .VPNavBarMenuLink:not(.active)';
const folderOf = (path: string) => path.replace(/[^/]*$/, '');
const isFirstOfFolder = (path: string) =>
  path === PAGES.find((page) => folderOf(page) === folderOf(path));

// A console error or a request to another host also fails the test.
test.concurrent.for([...PAGES, '404.html'])(
  '/%s passes axe in both modes, and fits a phone',
  (path, { expect }) =>
    site.withWarmTab(async (page) => {
      const except = isFirstOfFolder(path) ? undefined : OTHER_ENTRIES;
      await page.setViewportSize({ width: 1280, height: 800 });
      await page.emulateMedia({ colorScheme: 'light' });
      await page.goto(site.url(path));
      await untilInteractive(page);
      if (path === 'playground.html') await playgroundOn(page).settled();
      await page.waitForLoadState('networkidle');
      expect(await page.locator('html.dark').count()).toBe(0);
      expect(await page.getByRole('heading', { level: 1 }).count()).toBe(1);
      expect.soft(await accessibilityViolations(page, { except })).toEqual([]);

      await page.emulateMedia({ colorScheme: 'dark' });
      await page.locator('html.dark').waitFor();
      expect.soft(await accessibilityViolations(page, { rules: COLOR_RULES, except })).toEqual([]);

      await page.setViewportSize(PHONE.viewport);
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
        .toBe(PHONE.viewport.width);
    }),
);
