import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  LinkError,
  MAX_CODE_BYTES,
  readLink,
  writeLink,
} from '../../.vitepress/playground/link.js';
import { LANGUAGES, pathToLint, PRESETS } from '../../.vitepress/playground/state.js';
import { PRESETS as PLUGIN_PRESETS } from '../../eslint-plugin/configs/presets.js';

const FULL =
  '#v=1&lang=ruby&preset=strict&file=app%2Fgraphql%2Fa+b.rb&rule=time-type&rule=enum-style&project=examples&code=eJxLy0zNSVGwSk5MO7xSQVnhw_xZy7gAUfIIMQ';
const LEAST = '#v=1&lang=graphql&code=eJyrVshMUagFAAcVAgY';

// People hold links like these. Add to them, and never change one.
describe('links of version 1', () => {
  test('with every field', async () => {
    expect(await readLink(FULL)).toEqual({
      code: 'field :café # 🚦\n',
      language: 'ruby',
      preset: 'strict',
      file: 'app/graphql/a b.rb',
      rules: ['time-type', 'enum-style'],
      inExamples: true,
    });
  });

  test.each([LEAST, `${LEAST}&added=later`])('with only the required fields: %s', async (link) => {
    expect(await readLink(link)).toEqual({
      code: '{ id }',
      language: 'graphql',
      preset: 'recommended',
      file: '',
      rules: [],
      inExamples: false,
    });
  });

  test.each([
    [
      '#v=1&lang=js&preset=gitlab&file=a.js&code=eJwDAAAAAAE',
      { language: 'js', preset: 'gitlab', code: '' },
    ],
    [
      '#v=1&lang=ts&preset=essential&code=eJwDAAAAAAE',
      { language: 'ts', preset: 'essential', code: '' },
    ],
    [
      '#v=1&lang=vue&preset=recommended&code=eJyzKUnNLchJLElV0LcDAB0tBCY',
      { language: 'vue', code: '<template />' },
    ],
  ])('%s', async (link, state) => {
    expect(await readLink(link)).toMatchObject(state);
  });
});

test("offers each of the plugin's presets", () => {
  expect(PRESETS).toEqual(PLUGIN_PRESETS);
});

test('the link shown in the docs opens', async () => {
  const page = readFileSync(new URL('../../docs/playground.md', import.meta.url), 'utf8');
  const [, link] = /^playground\.html(#.*)$/m.exec(page)!;
  expect(await readLink(link!)).toMatchObject({ code: '{ id }', preset: 'strict' });
});

test('any state comes back from its link', async () => {
  const states = fc.record({
    code: fc.string({ unit: 'grapheme' }),
    language: fc.constantFrom(...Object.keys(LANGUAGES)),
    preset: fc.constantFrom(...PRESETS),
    file: fc.string({ unit: 'grapheme' }),
    rules: fc.array(fc.string()),
    inExamples: fc.boolean(),
  });
  const comesBack = fc.asyncProperty(states, async (state) => {
    const { hash } = new URL(`https://example.com/#${await writeLink(state)}`);
    expect(await readLink(hash)).toEqual({ ...state });
  });
  await fc.assert(comesBack, { seed: 1 });
});

test('a link cut short anywhere is refused', async () => {
  for (let length = 1; length < FULL.length; length++) {
    await expect(readLink(FULL.slice(0, length)), FULL.slice(0, length)).rejects.toThrow(LinkError);
  }
});

test.each([
  [LEAST.replace('v=1', 'v=2'), 'another version'],
  [LEAST.replace('graphql', 'constructor'), 'its language'],
  [`${LEAST}&preset=most`, 'its preset'],
  [`${LEAST}).`, 'its code'],
  [FULL.replace(/.(?=.{12}$)/, 'A'), 'its code'],
  ['#%E0%A4%A', 'no version'],
])('%s is refused with its cause', async (link, cause) => {
  await expect(readLink(link)).rejects.toThrow(cause);
});

test('code up to the limit fits in a link, and no more', async () => {
  const state = { ...(await readLink(LEAST)), code: 'a'.repeat(MAX_CODE_BYTES) };
  expect((await readLink(await writeLink(state))).code).toHaveLength(MAX_CODE_BYTES);

  const code = `${state.code}a`;
  await expect(writeLink({ ...state, code })).rejects.toThrow('1 MB');
  const link = `v=1&lang=js&code=${deflateSync(code).toString('base64url')}`;
  await expect(readLink(link)).rejects.toThrow('1 MB');
});

test.each([
  ['', 'ruby', 'example.rb'],
  ['a/b.gql', 'graphql', 'a/b.gql'],
  ['', 'ts', 'example.tsx'],
  ['a.ts', 'ts', 'a.ts'],
  ['a.jsx', 'js', 'a.jsx'],
  ['a.rb', 'js', 'a.rb.js'],
] as const)('the file name %j in %s is linted as %s', (file, language, path) => {
  expect(pathToLint({ file, language })).toBe(path);
});
