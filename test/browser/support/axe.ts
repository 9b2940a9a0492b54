import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** The serious and critical violations that axe-core finds on the page as it stands, one a line. */
export async function accessibilityViolations(page: Page, rules?: string[]): Promise<string[]> {
  // A colour caught half way through a transition would be judged in place of the real one.
  await page.addStyleTag({ content: '*, ::before, ::after { transition: none !important }' });
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (runOnly) =>
      (window as unknown as { axe: typeof axe }).axe.run({
        resultTypes: ['violations'],
        ...(runOnly && { runOnly }),
      }),
    rules,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
}
