import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type axe from 'axe-core';
import type { Page } from 'playwright-core';

const SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/**
 * The serious and critical violations that axe-core finds on the page as it stands, one a line.
 * `rules` names the only rules to run, and `except` selects elements to leave out.
 */
export async function accessibilityViolations(
  page: Page,
  options: { rules?: string[]; except?: string } = {},
): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) {
    // A colour caught half way through a transition would be judged in place of the real one.
    await page.addStyleTag({ content: '*, ::before, ::after { transition: none !important }' });
    await page.evaluate(`${SOURCE}; undefined`);
  }
  return page.evaluate(async ({ rules, except }) => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(
      except ? { exclude: [except] } : document,
      { resultTypes: ['violations'], ...(rules && { runOnly: rules }) },
    );
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
      );
  }, options);
}
