import { expect, test } from 'vitest';
import { PHONE, useSite } from './support/site.js';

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
