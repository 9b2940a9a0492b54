import { expect, test } from 'vitest';
import { readLink } from '../../.vitepress/playground/link.js';
import { PAGES } from './support/pages.js';
import { playgroundOn } from './support/playground.js';
import { useSite } from './support/site.js';

const site = useSite();

test('copying an incorrect example, by button or by selection, gives its code alone', async () => {
  const { page } = await site.open('rules/require-description.html', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const example = page.locator('.incorrect .example').first();
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const link = await example.getByRole('link', { name: 'Open in playground' }).getAttribute('href');
  const { code } = await readLink(new URL(link!, page.url()).hash);
  expect(await example.locator('.finding').count()).toBeGreaterThan(0);

  await example.locator('pre code').selectText();
  await page.keyboard.press('ControlOrMeta+c');
  expect((await clipboard()).trimEnd()).toBe(code.trimEnd());

  await page.evaluate(() => navigator.clipboard.writeText(''));
  await example.hover();
  await example.getByRole('button', { name: 'Copy Code' }).click();
  await expect.poll(clipboard).toBe(code.trimEnd());
});

test("an example's link opens it in the playground", async () => {
  const { page } = await site.open('rules/alias-requires-typename.html');
  await page
    .locator('.incorrect')
    .getByRole('link', { name: 'Open in playground' })
    .first()
    .click();
  const playground = playgroundOn(page);
  expect(await playground.rules()).toContain('alias-requires-typename');

  // The link turned on a rule that the preset leaves off.
  await page.getByRole('button', { name: 'Also on: alias-requires-typename' }).click();
  expect(await playground.rules()).not.toContain('alias-requires-typename');
});

test(
  'every example has the same findings in the playground as on its page',
  { timeout: 900_000 },
  async () => {
    const { page } = await site.open('playground.html');
    const { panel, settled } = playgroundOn(page);
    const sources = await Promise.all(
      PAGES.map(async (path) => ({ path, html: await (await fetch(site.url(path))).text() })),
    );
    const examples = await page.evaluate(
      (pages) =>
        pages.flatMap(({ path, html }) => {
          const blocks = new DOMParser()
            .parseFromString(html, 'text/html')
            .querySelectorAll('.example:has(.example-bar a)');
          return Array.from(blocks, (block, index) => ({
            name: `example ${index + 1} of /${path}`,
            hash: block.querySelector<HTMLAnchorElement>('.example-bar a')!.hash,
            isIncorrect: block.closest('.incorrect:not(.review)') !== null,
            findings: Array.from(
              block.querySelectorAll('.finding'),
              ({ textContent }) => textContent,
            ),
          }));
        }),
      sources,
    );
    expect(examples.filter(({ isIncorrect }) => isIncorrect).length).toBeGreaterThan(26);

    await settled();
    for (const { name, hash, isIncorrect, findings } of examples) {
      if (hash !== new URL(page.url()).hash) {
        // Wait for the link to be read, or the list would still be that of the last example.
        await panel.evaluate(
          (element, next) =>
            new Promise((resolve) => {
              new MutationObserver(resolve).observe(element, { attributeFilter: ['aria-busy'] });
              location.hash = next;
            }).then(() => undefined),
          hash,
        );
      }
      await settled();
      const live = await panel
        .locator('li')
        .evaluateAll((items) =>
          items.map(
            (item) =>
              `${item.querySelector('p')!.textContent} ${item.querySelector('a')?.textContent}`,
          ),
        );
      expect.soft(await page.getByRole('alert').allTextContents(), name).toEqual([]);
      expect.soft(live, name).toEqual(findings);
      expect.soft(findings.length > 0, name).toBe(isIncorrect);
    }
  },
);
