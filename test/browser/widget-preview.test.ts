import type { BrowserContextOptions } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { accessibilityViolations } from './support/axe.js';
import { PHONE, useSite } from './support/site.js';

const site = useSite();

async function openPreview(guide: string, options?: BrowserContextOptions) {
  const { page, requests } = await site.open(`guides/widgets/${guide}.html`, options);
  const preview = (index = 0) => {
    const root = page.getByRole('group', { name: 'Live preview' }).nth(index);
    return {
      root,
      summary: () => root.getByRole('status').innerText(),
      rows: () => root.locator('.widget-row-text').allInnerTexts(),
      log: () => root.getByRole('log').innerText(),
      pick: (name: string) => root.getByRole('radio', { name, exact: true }).check(),
      toggle: root.getByRole('button', { name: /details$/i }),
    };
  };
  return { page, requests, preview, ...preview() };
}

it('runs a widget through its states without touching the network', async () => {
  const { summary, rows, pick, toggle, root, requests } = await openPreview('index');
  await expect.poll(rows).toEqual(['Has no translation', 'Has no translation', 'Awaits review']);

  await pick('Loading');
  await expect.poll(summary).toBe('Counting untranslated phrases…');
  expect(await toggle.count()).toBe(0);

  await pick('Error');
  await expect.poll(summary).toBe('Translations could not be loaded');
  expect(await root.getByRole('img', { name: 'Failed' }).count()).toBe(1);

  await pick('Collapsed');
  await expect.poll(summary).toBe('2 phrases have no translation');
  expect(await rows()).toEqual([]);
  expect(requests.filter((url) => /\/(summary|phrases)$/.test(url))).toEqual([]);
});

it('polls, keeps two previews apart, and replays', async () => {
  const { preview } = await openPreview('polling');
  const [correct, incorrect] = [preview(0), preview(1)];
  const statuses = async () => (await correct.log()).match(/(?<=checks: )\d+/g);
  await expect.poll(statuses).toEqual(['204', '204', '200']);
  await expect.poll(correct.summary).toBe('Checks found 2 problems');
  await expect.poll(incorrect.summary).toBe('Checks found 0 problems');

  await correct.root.getByRole('button', { name: 'Replay' }).click();
  await expect.poll(correct.summary).toBe('Checking translations…');
  await expect.poll(statuses).toEqual(['204', '204', '200']);
});

it('runs an extension object', async () => {
  const { pick, rows } = await openPreview('extension-object');
  await pick('Expanded');
  await expect.poll(rows).toHaveLength(3);
});

it('shows an error in place of the rows of <mr-widget>', async () => {
  const { pick, rows } = await openPreview('mr-widget');
  await pick('Expanded');
  await expect.poll(rows).toHaveLength(3);
  await pick('Error in rows');
  await expect.poll(rows).toEqual(['Translations could not be loaded']);
});

it('shows markup in a phrase as text', async () => {
  const { root } = await openPreview('text-styles');
  await root.getByText('Hello, <b>%{name}</b>', { exact: true }).waitFor();
  expect(await root.locator('b').count()).toBe(0);
});

it('runs buttons, and logs links instead of following them', async () => {
  const { page, root, log } = await openPreview('action-buttons');
  await root.getByRole('button', { name: 'Send a reminder' }).click();
  await page.getByRole('alert').getByText('The reminder was sent').waitFor();

  await root.getByRole('link', { name: 'Full report' }).click();
  await expect.poll(log).toMatch(/translations_click_full_report\s+Link\s+https:/);
  expect(page.context().pages()).toHaveLength(1);
});

it('works from the keyboard', async () => {
  const { page, root, toggle, rows } = await openPreview('modals');
  await expect.poll(rows).toHaveLength(3);
  await toggle.press('Enter');
  expect(await toggle.getAttribute('aria-expanded')).toBe('false');
  for (const key of ['Space', 'Tab', 'Enter']) await page.keyboard.press(key);

  const dialog = root.getByRole('dialog', { name: 'cart.empty' });
  await dialog.waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await root.locator('dialog').waitFor({ state: 'detached' });
  expect(await page.locator(':focus').innerText()).toBe('Show source text');
});

describe.each(['light', 'dark'] as const)('on a phone in %s mode', (colorScheme) => {
  it.each([
    ['rows', 'Blocks the release'],
    ['text-styles', 'Pay now'],
    ['action-buttons', 'Send a reminder'],
    ['errors', 'Request failed with status 500'],
  ])('the preview of %s fits and passes axe', async (guide, lastToAppear) => {
    const { page, root } = await openPreview(guide, { ...PHONE, colorScheme });
    await root.getByText(lastToAppear).waitFor();
    expect(await root.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    expect(await accessibilityViolations(page)).toEqual([]);
  });
});
