import { expect, test } from 'vitest';
import { guessLanguage } from '../../.vitepress/playground/guess-language.js';
import { SAMPLES } from '../../.vitepress/playground/samples.js';

test.each([
  ...Object.entries(SAMPLES).map(([language, { code }]) => [language, code]),
  ['graphql', '# A type\n"Phrase"\ntype Phrase implements Node & Item {\n  key: String\n}'],
  ['graphql', '{\n  project(id: 1) { id }\n}'],
  ['graphql', 'fragment Row on Phrase { id }'],
  ['ruby', "field :key, String, description: 'Key'"],
  [undefined, 'Some words'],
])('knows %s', (language, code) => {
  expect(guessLanguage(code)).toBe(language);
});
