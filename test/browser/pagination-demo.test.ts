import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { accessibilityViolations } from './support/axe.js';
import { PHONE, useSite } from './support/site.js';

const site = useSite();
const DEMO = 'guides/pagination/offset-and-keyset.html';
const PLOT = 'guides/pagination/cost.html';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const status = (page: Page) => page.locator('.pagination-demo').getByRole('status').innerText();
const focused = (page: Page) =>
  page.evaluate(
    () => document.activeElement!.ariaLabel ?? document.activeElement!.textContent!.trim(),
  );
const rowsOn = (page: Page, reader: string, number: number) =>
  page
    .getByRole('group', { name: reader })
    .getByRole('list', { name: `Page ${number}` })
    .getByRole('listitem')
    .allInnerTexts();

async function press(page: Page, ...names: string[]) {
  for (const name of names) await button(page, name).click();
}

const overflow = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

describe('the pagination demo', () => {
  it('marks what offset repeats and skips, and starts again on Reset', async () => {
    const { page } = await site.open(DEMO);
    await press(page, 'Insert a row', 'Next page', 'Delete row 11', 'Next page');
    expect(await rowsOn(page, 'Offset', 2)).toEqual(['10 repeated', '9', '8']);
    expect(await rowsOn(page, 'Offset', 3)).toEqual(['7 skipped', '6', '5', '4']);
    expect(await rowsOn(page, 'Keyset', 2)).toEqual(['9', '8', '7']);
    expect(await rowsOn(page, 'Keyset', 3)).toEqual(['6', '5', '4']);
    expect(await status(page)).toBe(
      'Page 3. Offset: 1 skipped, 1 repeated. Keyset: 0 skipped, 0 repeated.',
    );

    await press(page, 'Reset');
    expect(await rowsOn(page, 'Offset', 2)).toEqual([]);
    expect(await button(page, 'Delete row 11').count()).toBe(1);
  });

  it('keeps the focus through deletes and at the end of the list', async () => {
    const { page } = await site.open(DEMO);
    await button(page, 'Reset').focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await focused(page)).toBe('Delete row 11');

    for (let row = 11; row > 0; row -= 1) await page.keyboard.press('Space');
    expect(await focused(page)).toBe('Insert a row');

    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    expect(await status(page)).toMatch(/^No more pages/);
    expect(await focused(page)).toBe('Next page');
    expect(await button(page, 'Next page').isDisabled()).toBe(true);
  });
});

describe('the cost plot', () => {
  it('changes its measure by keyboard, and gives the figures as a table', async () => {
    const { page } = await site.open(PLOT);
    const figure = page.getByRole('figure');
    const description = () => figure.getByRole('img').getAttribute('aria-label');
    expect(await description()).toBe(
      'Rows read by page number. Offset: from 20 to 1,000,000. Keyset: from 20 to 20.',
    );

    await figure.getByText('The figures as a table').press('Enter');
    expect(await figure.getByRole('row', { name: '100 2,000 20', exact: true }).count()).toBe(1);

    await figure.getByRole('radio', { name: 'Rows read' }).press('ArrowRight');
    expect(await description()).toMatch(/^Blocks read/);
    expect(await figure.locator('caption').innerText()).toBe('Blocks read');
  });
});

describe.each([
  ['light', {}],
  ['dark', { colorScheme: 'dark' as const }],
  ['on a phone', PHONE],
])('%s', (_, options) => {
  it('the demo fits and passes axe, with every kind of mark showing', async () => {
    const { page } = await site.open(DEMO, options);
    await press(page, 'Insert a row', 'Next page', 'Delete row 11', 'Next page', 'Next page');
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await overflow(page)).toBe(0);
  });

  it('the plot fits and passes axe, with its table open', async () => {
    const { page } = await site.open(PLOT, options);
    await page.getByText('The figures as a table').click();
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await overflow(page)).toBe(0);
  });
});
