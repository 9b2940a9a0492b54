// The more a widget lacks, the more must be reported: each example of the guides loses one part.
import { Linter } from 'eslint';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import vueParser from 'vue-eslint-parser';
import guiderail from '../../eslint-plugin/index.js';
import { EXAMPLES } from '../../scripts/docs/paths.js';
import { removalsFrom } from './removals.js';

const config = [
  ...guiderail.configs.essential,
  { files: ['**/*.vue'], languageOptions: { parser: vueParser } },
  { settings: { guiderail: { discover: false } } },
];
// Outside GitLab's folders, so that only the text can show what the file is.
const missingIn = (code, name) =>
  new Linter()
    .verify(code, config, name)
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'guiderail/extension-required-keys');

const examples = globSync('*.{js,vue}', { cwd: join(EXAMPLES, 'widgets') })
  .filter((name) => !name.includes('.incorrect.'))
  .map((name) => ({ name, code: readFileSync(join(EXAMPLES, 'widgets', name), 'utf8') }))
  .filter(({ code }) => code.includes("name: 'Widget"));

it('has examples of both forms', () => {
  const endings = examples.map(({ name }) => name.split('.').at(-1));
  expect(new Set(endings)).toEqual(new Set(['js', 'vue']));
});

describe.each(examples)('$name', ({ name, code }) => {
  it('is reported without any one required part or section', () => {
    const removals = removalsFrom(code, name);
    expect(removals.length).toBeGreaterThanOrEqual(9);
    expect(missingIn(code, name)).toEqual([]);
    const unreported = removals.filter(({ without }) => {
      const findings = missingIn(without, name);
      return findings.length === 0 || findings.some(({ fatal }) => fatal);
    });
    expect(unreported.map(({ part }) => part)).toEqual([]);
  });
});
