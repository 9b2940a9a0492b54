import type { Page } from 'playwright-core';

/** The playground's controls on a page. */
export function playgroundOn(page: Page) {
  const editor = page.getByRole('textbox', { name: 'Code' });
  const panel = page.getByRole('region', { name: 'Findings' });
  const settled = () => page.locator('.findings[aria-busy=false]').waitFor();
  return {
    editor,
    panel,
    settled,
    /** The lines in view, which for a short text are all of them. */
    code: async () => (await editor.locator('.cm-line').allTextContents()).join('\n'),
    async type(code: string) {
      await editor.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
      await settled();
    },
    async choose(label: 'Language' | 'Preset', option: string) {
      await page.getByLabel(label).selectOption(option);
      await settled();
    },
    async rules() {
      await settled();
      return panel.getByRole('link').allTextContents();
    },
  };
}
