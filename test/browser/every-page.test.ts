import { test } from 'vitest';
import { accessibilityViolations } from './support/axe.js';
import { followLink } from './support/follow-link.js';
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

const ALL = [...PAGES, '404.html'];

// In both tests, a console error or a request to another host is a failure too.
test.concurrent.for(ALL)('/%s loads, and has one main heading', (path, { expect }) =>
  site.withWarmTab(async (page) => {
    await page.goto(site.url(path));
    await untilInteractive(page);
    await expect.poll(() => page.getByRole('heading', { level: 1 }).count()).toBe(1);
  }),
);

// These follow links, which keeps Vue and axe compiled.
test.concurrent.for(ALL)('/%s passes axe in both modes, and fits a phone', (path, { expect }) =>
  site.withWarmTab(async (page) => {
    const except = isFirstOfFolder(path) ? undefined : OTHER_ENTRIES;
    await page.setViewportSize({ width: 1280, height: 800 });
    await page.emulateMedia({ colorScheme: 'light' });
    await followLink(page, site.url(path));
    expect(page.url().replace(/#.*/, '')).toBe(site.url(path));
    if (path === 'playground.html') await playgroundOn(page).settled();
    await page.locator('html:not(.dark)').waitFor();
    expect.soft(await accessibilityViolations(page, { except })).toEqual([]);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.locator('html.dark').waitFor();
    expect.soft(await accessibilityViolations(page, { rules: COLOR_RULES, except })).toEqual([]);

    await page.setViewportSize(PHONE.viewport);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
      .toBe(PHONE.viewport.width);
    const cutNames = await page
      .locator('.example-bar > span')
      .evaluateAll((names) =>
        names
          .filter(
            (name) =>
              name.scrollWidth > name.clientWidth ||
              name.getBoundingClientRect().right > innerWidth,
          )
          .map((name) => name.textContent),
      );
    expect(cutNames).toEqual([]);
  }),
);
