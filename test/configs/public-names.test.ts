import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';
import { families } from '../../eslint-plugin/rules/index.js';

// Users' configs name these. A row may be added; none may go.
const LEVELS = {
  'extension-required-keys': 'error',
  'extension-known-keys': 'error',
  'extension-name': 'error',
  'extension-fetch-returns': 'error',
  'extension-polling-response': 'error',
  'extension-row-shape': 'error',
  'extension-icons': 'error',
  'extension-text-placeholders': 'error',
  'widget-no-global-state': 'error',
  'mutation-requires-errors': 'error',
  'connection-page-info': 'warn',
  'connection-page-size': 'warn',
  'alias-requires-typename': undefined,
  'handle-mutation-errors': 'warn',
  'no-cache-mutation': 'error',
  'bounded-pagination': 'warn',
  'require-description': 'error',
  'description-style': 'error',
  'enum-style': 'error',
  'deprecation-style': 'error',
  'mutation-naming': 'warn',
  'mutation-payload-errors': 'error',
  'nullable-mutation-result': 'warn',
  'time-type': 'warn',
  'lookahead-extras': 'error',
  'feature-flag-description': 'warn',
};

const rulesOf = (preset) =>
  Object.assign({}, ...guiderail.configs[preset].map(({ rules }) => rules));
const entryOf = (preset, name) => [rulesOf(preset)[`guiderail/${name}`]].flat();

it.each(Object.entries(LEVELS))(
  '%s is %s in recommended and gitlab, and an error in strict',
  (name, level) => {
    const levels = ['recommended', 'gitlab', 'strict'].map((preset) => entryOf(preset, name)[0]);
    expect(levels).toEqual([level, level, 'error']);
  },
);

it.each(['recommended', 'gitlab', 'strict'])('%s has gained no rule', (preset) => {
  const names = Object.keys(rulesOf(preset)).filter((name) => name.startsWith('guiderail/'));
  expect(names.filter((name) => !Object.hasOwn(LEVELS, name.split('/')[1]))).toEqual([]);
});

it('has all of essential and recommended in handbook', () => {
  const isOn = (preset) => (name) => entryOf(preset, name)[0] !== undefined;
  const names = Object.keys(guiderail.rules);
  const expected = names.filter((name) => isOn('essential')(name) || isOn('recommended')(name));
  expect(names.filter(isOn('handbook'))).toEqual(expect.arrayContaining(expected));
});

// ESLint's config inspector hands each of these to minimatch.
it.each(Object.keys(guiderail.configs))('%s picks its files with globs alone', (preset) => {
  const patterns = guiderail.configs[preset].flatMap(({ files = [], ignores = [] }) => [
    files,
    ignores,
  ]);
  expect(new Set(patterns.flat(2).map((each) => typeof each))).toEqual(new Set(['string']));
});

it('makes every rule an error in all', () => {
  const levels = Object.keys(guiderail.rules).map((name) => entryOf('all', name)[0]);
  expect(new Set(levels)).toEqual(new Set(['error']));
});

it("gives gitlab GitLab's description style and aliases", () => {
  expect(entryOf('gitlab', 'description-style')[1]).toMatchObject({
    period: 'always',
    forbiddenStarts: expect.arrayContaining(['The', 'A']),
  });
  const scripts = 'app/assets/javascripts';
  expect(guiderail.configs.gitlab[0].settings).toMatchObject({
    guiderail: { aliases: { '~': scripts, ee_else_ce: scripts, jh_else_ce: scripts } },
  });
});

it("carries the package's name and version", () => {
  const { name, version } = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
  );
  expect(guiderail.meta).toEqual({ name, version, namespace: 'guiderail' });
});

it.each(Object.entries(families))(
  'lists every rule file of %s under its own name',
  (family, rules) => {
    const files = readdirSync(new URL(`../../eslint-plugin/rules/${family}`, import.meta.url));
    const ruleFiles = files.filter((file) => file !== 'index.ts' && !file.endsWith('-options.ts'));
    expect(ruleFiles.sort()).toEqual(rules.map(({ name }) => `${name}.ts`).sort());
  },
);

it('links each rule to its page', () => {
  const pages = Object.values(guiderail.rules).map(({ meta }) => fileURLToPath(meta.docs.url));
  expect(pages.filter((page) => !existsSync(page))).toEqual([]);
});
