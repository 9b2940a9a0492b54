import { expect, test } from 'vitest';
import { POLL_INTERVAL } from '../../.vitepress/theme/demos/widget-preview/fake-server.js';
import { PHONE, untilInteractive, useSite } from './support/site.js';

const site = useSite();

test('picking a tab picks it in every group, stays in place, and holds on the next page', async () => {
  const { page } = await site.open('guides/graphql-client/setup.html');
  const picked = () => page.locator('.vp-code-group input:checked + label').allInnerTexts();
  const shown = () => page.locator('.vp-code-group .active .example-bar span').allInnerTexts();
  const tab = page.locator('.tabs label', { hasText: 'React' }).last();
  await tab.evaluate((label) => label.scrollIntoView({ block: 'center' }));
  const before = await tab.boundingBox();

  await tab.click();
  expect(await picked()).toEqual(['React', 'React', 'React', 'React']);
  expect(await shown()).toContain('main.jsx');
  expect((await tab.boundingBox())!.y).toBeCloseTo(before!.y, -1);

  await page.locator('.pager-link.next').click();
  await expect.poll(shown).toEqual(['phrase_preview.jsx']);
});

test('the picked tab holds after a reload and in a new browser tab', async () => {
  const { page } = await site.open('guides/graphql-client/setup.html');
  await page.locator('.tabs label', { hasText: 'React' }).first().click();
  await page.reload();
  const other = await page.context().newPage();
  await other.goto(page.url());
  for (const each of [page, other]) {
    await untilInteractive(each);
    const shown = each.locator('.vp-code-group .active .example-bar span');
    // The text says to save it under this name.
    await expect.poll(() => shown.first().innerText()).toBe('vite.config.js');
    await expect.poll(() => shown.allInnerTexts()).toContain('main.jsx');
  }
});

test.each(['index.html', 'guides/widgets/rows.html'])(
  'the nav bar of %s fits at every width',
  async (path) => {
    const { page } = await site.open(path);
    for (const width of [768, 820, 959, 960, 1024, 1100, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      const rightEdge = () =>
        page
          .locator('.VPNavBar .content-body > *')
          .evaluateAll((parts) =>
            Math.max(...parts.map((part) => part.getBoundingClientRect().right)),
          );
      // With room for a scroll bar.
      await expect.poll(rightEdge, { message: `${width} px` }).toBeLessThanOrEqual(width - 15);
    }
  },
);

test('the polling guide names the interval that its preview logs', async () => {
  const { page } = await site.open('guides/widgets/polling.html');
  const intervals = (await page.locator('main').innerText()).match(/(?<=interval: )\d+/gi);
  expect(new Set(intervals)).toEqual(new Set([String(POLL_INTERVAL)]));
});

// The build puts the theme's styles after the demos' own, and the dev server before them.
test.each([
  ['pagination/offset-and-keyset', '.pagination-demo'],
  ['pagination/cost', '.cost-plot'],
  ['widgets/rows', '.widget-preview'],
  ['widgets/polling', '.diagram'],
])('the demo in %s looks the same whichever styles come last', async (guide, selector) => {
  const { page } = await site.open(`guides/${guide}.html`);
  if (guide === 'widgets/rows') await page.locator('.widget-row').first().waitFor();
  const changed = await page
    .locator(selector)
    .first()
    .evaluate((demo) => {
      const styles = () =>
        [...demo.querySelectorAll('*')].flatMap((element) =>
          ['list-style-type', 'padding', 'margin', 'border-width', 'font', 'display'].map(
            (name) =>
              `${element.tagName} ${name} ${getComputedStyle(element).getPropertyValue(name)}`,
          ),
        );
      const before = styles();
      const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
      const ours = rules.filter(({ cssText }) => /\[data-v-|\.widget|\.diagram/.test(cssText));
      const last = document.head.appendChild(document.createElement('style'));
      last.textContent = ours.map(({ cssText }) => cssText).join('\n');
      return styles().filter((style, index) => style !== before[index]);
    });
  expect(changed).toEqual([]);
});

test.each([
  'graphql-client/normalized-cache',
  'graphql-client/polling-and-batching',
  'pagination/connections',
  'pagination/fetch-more',
  'widgets/polling',
])('no text of the diagram in %s overflows its box on a phone', async (guide) => {
  const { page } = await site.open(`guides/${guide}.html`, PHONE);
  const overflows = await page
    .locator('.diagram, .diagram .label')
    .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
  expect(new Set(overflows)).toEqual(new Set([0]));
});
