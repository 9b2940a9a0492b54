import { describe, expect, test } from 'vitest';
import { writeLink } from '../../.vitepress/playground/link.js';
import { LANGUAGES, type State } from '../../.vitepress/playground/state.js';
import { accessibilityViolations } from './support/axe.js';
import { playgroundOn } from './support/playground.js';
import { PHONE, useSite } from './support/site.js';

const site = useSite();

const SDL = 'type Phrase {\n  "Key of the café 🚦."\n  key: String\n}';
const MUTATION = 'mutation { phraseSetTranslator(input: {}) { phrase { id } } }';

const hashOf = async (state: Partial<State>) =>
  `#${await writeLink({ code: '', language: 'js', preset: 'recommended', file: '', rules: [], inExamples: false, ...state })}`;

async function open(state?: Partial<State>, options?: Parameters<typeof site.open>[1]) {
  const hash = state ? await hashOf(state) : '';
  const visit = await site.open(`playground.html${hash}`, options);
  const playground = playgroundOn(visit.page);
  await playground.settled();
  /** Follows a link in the same tab, which saves loading the page and the linter again. */
  async function follow(next: Partial<State> & { code: string }) {
    await visit.page.goto(site.url(`playground.html${await hashOf(next)}`));
    await expect.poll(playground.code).toBe(next.code);
    await expect.poll(() => visit.page.getByLabel('File name').inputValue()).toBe(next.file ?? '');
    await playground.settled();
  }
  return { ...visit, ...playground, follow };
}

describe('linting', () => {
  test('each language is reported, underlined and fixed', async () => {
    const sources = [
      ['js', `const types = gql\`\n${SDL}\`;\nconst list = <ul />;`],
      ['ts', `const types: Node = gql\`\n${SDL}\`;\nconst list = <ul>{types!}</ul>;`],
      [
        'vue',
        `<script>\nconst types = gql\`\n${SDL}\`;\n</script>\n<template><p>{{ a }}</p></template>`,
      ],
      ['graphql', SDL],
      [
        'ruby',
        "class PhraseType < BaseObject\n  field :key, String, description: 'Key of the café 🚦.'\nend",
      ],
    ];
    const { page, panel, choose, type, rules, code } = await open();
    for (const [language, source] of sources) {
      await choose('Language', language);
      await type(source);
      expect(await rules()).toEqual(['description-style']);
      expect(await panel.getByRole('link').getAttribute('href')).toBe(
        new URL(site.url('rules/description-style.html')).pathname,
      );
      expect(await page.locator('.cm-lintRange').allTextContents()).toEqual(['.']);

      await panel.getByRole('button', { name: 'Fix', exact: true }).click();
      expect(await code()).toBe(source.replace('🚦.', '🚦'));
      expect(await rules()).toEqual([]);
    }
  });

  test('each language starts with findings, one of which a click mends', async () => {
    const { panel, choose, rules } = await open();
    for (const language of Object.keys(LANGUAGES)) {
      await choose('Language', language);
      const before = await rules();
      await panel.locator('li .action').first().click();
      expect((await rules()).length, language).toBeLessThan(before.length);
    }
  });

  test('"Fix all" applies every fix, and one undo takes them back', async () => {
    const source = `${SDL}\n${SDL.replace('Phrase', 'Term')}`;
    const { page, editor, code } = await open({ language: 'graphql', code: source });
    await page.getByRole('button', { name: 'Fix all' }).click();
    expect(await code()).toBe(source.replaceAll('🚦.', '🚦'));
    await editor.press('ControlOrMeta+z');
    expect(await code()).toBe(source);
  });

  test('a fix lands in the right place in code with CRLF line ends', async () => {
    const { panel, code } = await open({ language: 'graphql', code: SDL.replaceAll('\n', '\r\n') });
    await panel.getByRole('button', { name: 'Fix', exact: true }).click();
    expect(await code()).toBe(SDL.replace('🚦.', '🚦'));
  });

  test('the preset decides what is reported', async () => {
    const { choose, rules } = await open({ language: 'graphql', code: SDL });
    expect(await rules()).toEqual(['description-style']);
    for (const preset of ['gitlab', 'essential']) {
      await choose('Preset', preset);
      expect(await rules(), preset).toEqual([]);
    }
    await choose('Preset', 'all');
    expect(await rules()).toContain('description-style');
  });

  test('TypeScript is read in a .ts file and in a Vue file, and its syntax errors have a line', async () => {
    const code = 'const data = <Data>cache.readQuery({ query });\ndata.rows!.push(row as Row);';
    const { panel, choose, type, rules } = await open({ language: 'ts', file: 'a.ts', code });
    expect(await rules()).toEqual(['no-cache-mutation']);
    await type('\nconst a: = 1;');
    expect(await panel.getByRole('listitem').innerText()).toMatch(/error at 2:\d+\s+Parsing error/);
    await choose('Language', 'vue');
    await type(
      `<script setup lang="ts">${code}</script><template><p>{{ data as A }}</p></template>`,
    );
    expect(await rules()).toEqual(['no-cache-mutation']);
  });

  test('the file name decides what is reported', async () => {
    const code =
      '<script>export default { computed: { a() { return this.$store.state.a; } } };</script>';
    const { page, rules } = await open({ language: 'vue', code });
    expect(await rules()).toEqual([]);
    await page.getByLabel('File name').fill('translator_widget.vue');
    expect(await rules()).toEqual(['widget-no-global-state']);
  });

  test("with the guides' schema, a suggestion becomes a fix", async () => {
    const { page, settled } = await open({ language: 'graphql', code: MUTATION });
    const fixAll = page.getByRole('button', { name: 'Fix all' });
    expect(await fixAll.count()).toBe(0);
    await page.getByLabel("Use the guides' schema").check();
    await settled();
    expect(await fixAll.count()).toBe(1);
  });

  test("comments about other plugins' rules are passed over", async () => {
    const { panel } = await open({
      code: '// eslint-disable-next-line no-console, vue/a\nconsole.log(1);',
    });
    expect(await panel.getByRole('status').textContent()).toBe('No findings');
  });

  test('a syntax error in each language is a message with its line', async () => {
    const { panel, follow } = await open();
    for (const [language, code] of [
      ['js', '\nconst = 1;'],
      ['vue', '<script>\nconst = 1;</script>'],
      ['graphql', '\nquery {'],
      ['ruby', '\nclass Phrase < end'],
    ] as const) {
      await follow({ language, code });
      expect(await panel.getByRole('listitem').innerText(), language).toMatch(
        /error at 2:\d+\s+Parsing error/,
      );
    }
  });

  test('a file is linted whatever its name', async () => {
    const { follow, rules } = await open();
    for (const file of ['', 'node_modules/a.graphql', '../../a.txt', '.git/a.gql']) {
      await follow({ language: 'graphql', code: SDL, file });
      expect(await rules(), file).toEqual(['description-style']);
    }
  });

  test('options in a comment apply, and wrong ones give a message', async () => {
    const comment = (period: string) =>
      `# eslint guiderail/description-style: ["error", { "period": "${period}" }]\n`;
    const { panel, type, rules } = await open({
      language: 'graphql',
      code: comment('always') + SDL,
    });
    expect(await rules()).toEqual([]);
    await type(comment('sometimes') + SDL);
    expect(await panel.textContent()).toContain('should be equal to one of the allowed values');
  });

  test('what was typed in a language is still there after a visit to another', async () => {
    const { choose, type, code } = await open();
    await type('kept();');
    await choose('Language', 'graphql');
    await choose('Language', 'js');
    expect(await code()).toBe('kept();');
  });
});

describe('help', () => {
  test('GraphQL that is pasted as JavaScript comes along to GraphQL, by the hint or by the list', async () => {
    const { page, editor, choose, type, code, rules } = await open();
    await type(SDL);
    await page.getByRole('button', { name: 'Lint it as GraphQL' }).click();
    expect(await rules()).toEqual(['description-style']);
    await editor.press('ControlOrMeta+z');
    expect(await code()).toContain('mutation setTranslator');

    await choose('Language', 'js');
    await type(MUTATION);
    await choose('Language', 'graphql');
    expect(await code()).toBe(MUTATION);
  });

  test('"No findings" says why, and the error fields can be set', async () => {
    const { page, panel, follow, rules } = await open({
      language: 'graphql',
      code: MUTATION,
      preset: 'essential',
    });
    expect(await panel.textContent()).toContain('only if it knows that the API has them');
    await page.getByLabel('Error fields').fill('userErrors');
    expect(await rules()).toEqual(['mutation-requires-errors']);
    await expect.poll(() => page.url()).toContain('errors=userErrors');
    await page.reload();
    expect(await rules()).toEqual(['mutation-requires-errors']);
    expect(await panel.textContent()).toContain('userErrors');

    await follow({ code: "export default { name: 'WidgetPhrases' };" });
    expect(await panel.textContent()).toContain('No widget was found');
    await follow({ code: 'count();' });
    expect((await panel.textContent())!.trim()).toBe('No findings');
  });

  test('undo and redo work straight after a fix button', async () => {
    const { page, panel, code } = await open({ language: 'graphql', code: SDL });
    await panel.getByRole('button', { name: 'Fix', exact: true }).click();
    await page.keyboard.press('ControlOrMeta+z');
    expect(await code()).toBe(SDL);
    await page.keyboard.press('ControlOrMeta+Shift+z');
    expect(await code()).toBe(SDL.replace('🚦.', '🚦'));
  });

  test('TypeScript without a file name may have generic arrow functions, or JSX', async () => {
    const { panel, type } = await open({ language: 'ts' });
    for (const code of ['const same = <T>(value: T) => value;', 'const list = <ul>{a!}</ul>;']) {
      await type(code);
      expect(await panel.getByRole('status').textContent(), code).toBe('No findings');
    }
  });

  test('a tooltip shows code as code', async () => {
    const { page } = await open({ language: 'graphql', code: MUTATION });
    await page.locator('.cm-lintRange').first().hover();
    await page.locator('.cm-diagnosticText code').first().waitFor();
    expect(await page.locator('.cm-diagnosticText').textContent()).not.toContain('`');
  });

  test('on a phone the first finding is on the first screen, and the other settings unfold', async () => {
    const { page, panel } = await open(undefined, PHONE);
    const { y, height } = (await panel.getByRole('listitem').first().boundingBox())!;
    expect(y + height / 2).toBeLessThan(PHONE.viewport.height);
    await page.getByRole('button', { name: 'More', exact: true }).click();
    expect(await page.getByLabel('File name').isVisible()).toBe(true);
  });
});

describe('links', () => {
  test.each(['.VPNavBarMenuLink.active', 'h2 .header-anchor', '.VPSkipLink'])(
    'the code survives a click on %s and a reload',
    async (link) => {
      const { page, type, settled, code } = await open();
      await type('kept();');
      await expect.poll(() => page.url()).toContain('code=');
      await page.locator(link).first().press('Enter');
      await expect.poll(() => page.url()).not.toContain('code=');
      await page.reload();
      await settled();
      expect(await code()).toBe('kept();');
    },
  );

  test("another language's text survives a visit to a rule's page", async () => {
    const { page, panel, choose, type, settled, code } = await open({ language: 'graphql' });
    await type(SDL);
    await choose('Language', 'ruby');
    await panel.getByRole('link').first().click();
    await page.getByRole('heading', { level: 1, name: 'description-style' }).waitFor();
    await page.goBack();
    await settled();
    await choose('Language', 'graphql');
    expect(await code()).toBe(SDL);
  });

  test('a copied link restores the whole state in a new profile', async () => {
    const first = await open(undefined, { permissions: ['clipboard-read', 'clipboard-write'] });
    await first.choose('Language', 'graphql');
    await first.choose('Preset', 'strict');
    await first.page.getByLabel('File name').fill('types/a & b.graphql');
    await first.page.getByLabel("Use the guides' schema").check();
    await first.type(SDL);
    await first.page.getByRole('button', { name: 'Copy link' }).click();
    await first.page.getByText('Link copied').waitFor();
    const link = await first.page.evaluate(() => navigator.clipboard.readText());
    expect(link).toBe(first.page.url());

    const { page } = await site.open(link);
    const second = playgroundOn(page);
    expect(await second.rules()).toEqual(await first.rules());
    expect(await second.code()).toBe(SDL);
    expect(await page.getByLabel('Language').inputValue()).toBe('graphql');
    expect(await page.getByLabel('Preset').inputValue()).toBe('strict');
    expect(await page.getByLabel('File name').inputValue()).toBe('types/a & b.graphql');
    expect(await page.getByLabel("Use the guides' schema").isChecked()).toBe(true);
  });

  test("edits survive a visit to a rule's page and the back button", async () => {
    const { page, panel, type, settled, code } = await open({ language: 'graphql' });
    const before = page.url();
    await type(SDL);
    await expect.poll(() => page.url()).not.toBe(before);
    await panel.getByRole('link').click();
    await page.getByRole('heading', { level: 1, name: 'description-style' }).waitFor();
    await page.goBack();
    await settled();
    expect(await code()).toBe(SDL);
  });

  test('a link pasted over the address of an open playground is followed', async () => {
    const { page, code } = await open();
    await page.goto(site.url('playground.html#v=1&lang=graphql&code=eJyrVshMUagFAAcVAgY'));
    await expect.poll(code).toBe('{ id }');
  });

  test('a link that names a rule which no longer exists still opens', async () => {
    const names = ['removed-rule', 'select-id'];
    const { page, rules } = await open({ language: 'graphql', code: SDL, rules: names });
    expect(await rules()).toEqual(['description-style']);
    expect(await page.locator('.settings').textContent()).toMatch(
      /No such rule: removed-rule.*Also on: select-id/s,
    );
  });

  test.each(['v=1&lang=ruby&code=eJxLy0zN', 'v=1&lang=cobol', '%E0%A4%A', 'v=9'])(
    'the damaged link #%s gives a message and a working editor',
    async (hash) => {
      const { page } = await site.open(`playground.html#${hash}`);
      expect(await page.getByRole('alert').textContent()).toContain('This link');
      expect(await playgroundOn(page).rules()).not.toEqual([]);
      expect(new URL(page.url()).hash).toBe(`#${hash}`);
    },
  );

  test('what a link holds is neither run nor read as HTML', async () => {
    const markup = '<b id=injected>x</b>';
    const code = `console.error('ran');\nexport default { name: '${markup}', methods: { fetchFullData() {} } };`;
    const { page, panel, rules, problems } = await open({ code, file: markup, rules: [markup] });
    expect(await rules()).toContain('extension-name');
    expect(await panel.textContent()).toContain(markup);
    expect(await page.locator('#injected').count()).toBe(0);
    expect(problems).toEqual([]);
  });
});

describe('downloads', () => {
  test('the TypeScript, Vue and Ruby parsers are fetched only when their language is chosen', async () => {
    const { requests, choose } = await open();
    const parsers = () => requests.filter((url) => /linter\/(?:\w+-parser|prism)\./.test(url));
    await choose('Language', 'graphql');
    expect(parsers()).toEqual([]);
    await choose('Language', 'vue');
    expect(parsers()).toEqual([expect.stringContaining('vue-parser')]);
    await choose('Language', 'ruby');
    expect(parsers().at(-1)).toMatch(/\.wasm$/);
    await choose('Language', 'ts');
    expect(parsers().at(-1)).toContain('typescript-parser');
  });

  test('while one parser hangs, the other languages are linted', async () => {
    const { page, choose, rules } = await open();
    const asked = new Promise((resolve) => void page.context().route('**/*.wasm', resolve));
    await page.getByLabel('Language').selectOption('ruby');
    await asked;
    await choose('Language', 'graphql');
    expect(await rules()).toContain('mutation-requires-errors');
  });

  test('a parser that fails to download gives a message, and is tried again', async () => {
    const { page, choose, type, rules } = await open();
    await page.context().route('**/*.wasm', (route) => route.abort(), { times: 1 });
    await choose('Language', 'ruby');
    expect(await page.getByRole('alert').textContent()).toContain('did not load');
    await type('class PhraseType < BaseObject\n  field :key, String\nend');
    expect(await rules()).toEqual(['require-description']);
  });
});

describe('access', () => {
  test('the keyboard leaves the editor, applies a fix and keeps its place', async () => {
    const { page, editor, code, rules } = await open({ language: 'graphql', code: SDL });
    const focused = () =>
      page.evaluate(
        () => document.activeElement!.ariaLabel ?? document.activeElement!.textContent!.trim(),
      );
    await editor.press('Tab');
    expect(await focused()).toBe('Findings');
    await page.keyboard.press('Tab');
    expect(await focused()).toBe('Fix all');
    await page.keyboard.press('Enter');
    expect(await rules()).toEqual([]);
    expect(await code()).toBe(SDL.replace('🚦.', '🚦'));
    expect(await focused()).toBe('Findings');
  });

  test.each(['light', 'dark'] as const)(
    'every language passes axe in %s mode',
    async (colorScheme) => {
      const { page, choose } = await open(undefined, { colorScheme });
      for (const language of Object.keys(LANGUAGES)) {
        await choose('Language', language);
        expect(await accessibilityViolations(page), language).toEqual([]);
      }
    },
  );
});
