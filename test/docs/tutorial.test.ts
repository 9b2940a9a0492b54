import { ESLint } from 'eslint';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it, onTestFinished } from 'vitest';
import lintConfig from '../../docs/examples/tutorial/lint.config.js';

const DOCS = join(import.meta.dirname, '../../docs');
const TUTORIAL = join(DOCS, 'examples/tutorial');

/** Each file that the page includes, in order, with the path under which the reader saves it. */
const steps = Array.from(
  readFileSync(join(DOCS, 'tutorial.md'), 'utf8').matchAll(
    /^<<< @\/examples\/tutorial\/([^\s#{]+)\S* \[(?:Append to )?(.+)\]$/gm,
  ),
  ([, source, target]) => ({ source, target }),
);

it('shows every file of the tutorial', () => {
  expect(new Set(steps.map(({ source }) => source))).toEqual(
    new Set(globSync('**/*', { cwd: TUTORIAL })),
  );
});

it.each([
  ['that form alone', steps.slice(0, -1), ['src/phrase_form.vue guiderail/handle-mutation-errors']],
  ['nothing after the last step', steps, []],
])('has a lint config that reports %s', async (_, done, expected) => {
  const cwd = mkdtempSync(join(tmpdir(), 'tutorial-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const { source, target } of done) cpSync(join(TUTORIAL, source), join(cwd, target));

  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: lintConfig });
  const results = await eslint.lintFiles('.');
  const paths = results.map(({ filePath }) => relative(cwd, filePath).replaceAll('\\', '/'));
  expect(paths).toContain('app/graphql/mutations/phrase_create.rb');
  expect(
    results.flatMap(({ messages }, index) =>
      messages.map(({ ruleId, message }) => `${paths[index]} ${ruleId ?? message}`),
    ),
  ).toEqual(expected);
});
