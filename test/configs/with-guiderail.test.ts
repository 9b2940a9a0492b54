import js from '@eslint/js';
import markdown from '@eslint/markdown';
import stylistic from '@stylistic/eslint-plugin';
import { defineConfigWithVueTs, vueTsConfigs } from '@vue/eslint-config-typescript';
import { ESLint } from 'eslint';
import prettier from 'eslint-plugin-prettier/recommended';
import unicorn from 'eslint-plugin-unicorn';
import vue from 'eslint-plugin-vue';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import guiderail, { withGuiderail } from '../../eslint-plugin/index.js';
import { createProject } from '../support/project.js';

// Each line is bait for some rule that reads comments or raw lines.
const FILES = {
  'Save-It.graphql':
    '# eslint-disable guiderail/connection-page-size\n\n\n\nmutation   {\t\r\n  save(note: """\n  a  \n\n\n\n  b\n  """) { ok }\n}',
  'schema.graphql':
    '# eslint-disable guiderail/require-description\ntype Mutation { save(note: String): P }   \ntype P { ok: ID, errors: [String] }',
  'app/graphql/a_type.rb':
    '# eslint-disable guiderail/require-description\nclass AType < Types::BaseObject\n\tfield :id, ID, null: true   # eslint-disable-line guiderail/time-type\n  TEXT = <<~TEXT\n    a  \n\n\n\n    b\n  TEXT\nend',
};
const FIXED = { 'Save-It.graphql': FILES['Save-It.graphql'].replace('{ ok }', '{ ok errors }') };
const quiet = { linterOptions: { reportUnusedDisableDirectives: 'off' } };

async function lint(overrideConfig, files = FILES, fix = true) {
  const { cwd } = createProject(files);
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, fix });
  const results = await eslint.lintFiles('.');
  const nameOf = ({ filePath }) => relative(cwd, filePath).replaceAll('\\', '/');
  return {
    raised: results.flatMap((result) =>
      result.messages.map(({ ruleId, message }) => `${nameOf(result)} ${ruleId ?? message}`),
    ),
    rewritten: Object.fromEntries(
      results.filter(({ output }) => output).map((result) => [nameOf(result), result.output]),
    ),
  };
}

const NEIGHBORS = {
  'type-checked typescript-eslint': [
    ...tseslint.configs.strictTypeChecked,
    ...tseslint.configs.stylisticTypeChecked,
    { languageOptions: { parserOptions: { projectService: true } } },
  ],
  'create-vue': defineConfigWithVueTs(
    vue.configs['flat/essential'],
    vueTsConfigs.recommendedTypeChecked,
  ),
  '@stylistic': [stylistic.configs.recommended],
  Prettier: [prettier],
  unicorn: [unicorn.configs.recommended],
};
const ONLY_OUR_FIX = { raised: [], rewritten: FIXED };

describe.each(Object.entries(NEIGHBORS))('beside %s', (_, theirs) => {
  const ours = guiderail.configs.essential;

  it.each([
    ['alone', theirs],
    ['before a preset', [...theirs, ...ours]],
    ['after a preset', [...ours, ...theirs]],
  ])('withGuiderail around it, %s, makes only our own fix', async (_, configs) => {
    expect(await lint(withGuiderail([...configs, quiet]))).toEqual(ONLY_OUR_FIX);
  });

  it('so does a preset spread after it', async () => {
    expect(await lint([...theirs, ...ours, quiet])).toEqual(ONLY_OUR_FIX);
  });

  // A later unscoped parser takes our files from us: only withGuiderail can prevent that.
  if (!theirs.some(({ files, languageOptions }) => !files && languageOptions?.parser)) {
    it('and a preset spread before it lets it rewrite nothing', async () => {
      expect((await lint([...ours, ...theirs, quiet])).rewritten).toEqual(FIXED);
    });
  }
});

it('turns off every rule of typescript-eslint that needs types', () => {
  const rules = Object.assign({}, ...guiderail.configs.recommended.map((config) => config.rules));
  expect(rules).toMatchObject(tseslint.configs.disableTypeChecked.rules);
});

describe('withGuiderail', () => {
  const files = { 'a.graphql': 'mutation { save { ok } } \n', 'a.js': 'var a; \n' };
  const spaces = { 'no-trailing-spaces': 'error' };
  const raised = async (...configs) =>
    (await lint(await withGuiderail(...configs), files, false)).raised;
  const IN_SCRIPT = ['a.js no-trailing-spaces'];

  it('is a named export and a property of the plugin', () => {
    expect(guiderail.withGuiderail).toBe(withGuiderail);
  });

  it.each([
    ['no files', [{ rules: spaces }]],
    ['files of any kind', [{ files: ['**/*'], rules: spaces }]],
    ['files of any ending', [{ files: ['**/a.*'], ignores: ['b.js'], rules: spaces }]],
    ['extends', [{ extends: [{ rules: spaces }] }]],
    ['a nested list', [[[{ rules: spaces }]]]],
    ['a promise', Promise.resolve([{ rules: spaces }])],
    ['a promise in the list', [Promise.resolve([{ rules: spaces }])]],
  ])('keeps a config with %s off our files', async (_, configs) => {
    expect(await raised(configs)).toEqual(IN_SCRIPT);
  });

  it('lets a config that names our files have them, fixes included', async () => {
    const configs = withGuiderail(
      { files: ['**/*.{js,graphql}'], rules: spaces },
      guiderail.configs.essential,
    );
    expect((await lint(configs, files)).rewritten['a.graphql']).toBe('mutation { save { ok } }\n');
  });

  it("lets the user's settings, guiderail rules and presets reach our files", async () => {
    const ours = ['a.graphql guiderail/mutation-requires-errors'];
    const settings = { guiderail: { errorFields: ['errors'] } };
    const off = { 'guiderail/mutation-requires-errors': 'off' };
    expect(await raised([])).toEqual([]);
    expect(await raised([{ settings, rules: spaces }])).toEqual([...ours, ...IN_SCRIPT]);
    expect(await raised([{ settings, rules: { ...spaces, ...off } }])).toEqual(IN_SCRIPT);
    expect(await raised([{ extends: [guiderail.configs.recommended] }])).toEqual(ours);
  });

  it('keeps global ignores global, and makes no other config global', async () => {
    const configs = [{ ignores: ['a.js'] }, { rules: spaces }];
    expect(await raised(configs, guiderail.configs.recommended)).toHaveLength(1);
    expect(await raised([{ ignores: ['a.js'], languageOptions: {} }, { rules: spaces }])).toEqual(
      IN_SCRIPT,
    );
  });

  it('leaves code blocks in Markdown alone', async () => {
    const page = '```graphql\nmutation { save { ok } }\n```\n\n```graphql\n{ ... }\n```\n';
    const configs = withGuiderail(markdown.configs.processor, guiderail.configs.recommended);
    expect((await lint(configs, { 'a.md': page })).raised).toEqual([]);
  });

  it('says which entry is no config', () => {
    expect(() => withGuiderail([js.configs.recommended, undefined])).toThrow(
      'entry 2 is undefined',
    );
  });
});

describe("withGuiderail and @graphql-eslint's parser", () => {
  // Through `require`, so that it and its own dependencies share one copy of graphql.
  const peer = createRequire(import.meta.url)('@graphql-eslint/eslint-plugin');
  const theirs = (files, name = '@graphql-eslint') => ({
    files,
    languageOptions: { parser: peer.parser },
    plugins: { [name]: peer },
    rules: { [`${name}/no-anonymous-operations`]: 'error' },
  });
  const named = theirs(['**/*.graphql']);

  it.each([
    ...Object.entries(guiderail.configs).flatMap(([name, preset]) => [
      [`before ${name}`, [named, preset]],
      [`after ${name}`, [preset, named]],
    ]),
    ['before extends', [named, { extends: ['guiderail/handbook'] }]],
    ['set for a folder', [theirs(['api/**']), guiderail.configs.handbook]],
    ['with its rules apart', [{ ...named, rules: {} }, { rules: named.rules }]],
    [
      'renamed',
      [{ ...theirs(['**/*.graphql'], 'gql'), rules: {} }, { rules: theirs([], 'gql').rules }],
    ],
  ])('both report, %s', async (_, configs) => {
    const settings = { guiderail: { errorFields: ['errors'] } };
    const files = { 'api/a.graphql': 'mutation { save { ok } }' };
    const { raised } = await lint(withGuiderail(configs, { settings }), files, false);
    expect(raised).toContain('api/a.graphql guiderail/mutation-requires-errors');
    expect(raised).toContainEqual(expect.stringContaining('/no-anonymous-operations'));
  });
});

describe('withGuiderail and the names of the plugin', () => {
  const files = { 'a.graphql': 'mutation save { save { ok } }', 'b.graphql': 'type A { a: ID }' };
  const settings = { guiderail: { errorFields: ['errors'] } };
  const raised = async (...configs) =>
    (await lint(withGuiderail(configs, { settings }), files, false)).raised;
  const plugins = { gr: guiderail };

  it.each([
    ['guiderail', 'guiderail', { extends: ['guiderail/handbook'] }],
    ['guiderail', 'guiderail', { plugins: { guiderail }, extends: ['guiderail/handbook'] }],
    ['gr', 'gr', { plugins, extends: ['gr/handbook'] }],
    ['guiderail', 'gr', { plugins, rules: { 'gr/require-description': 'error' } }],
  ])('reports each finding once, as %s and %s', async (first, second, config) => {
    expect(await raised(config)).toEqual([
      `a.graphql ${first}/mutation-requires-errors`,
      `b.graphql ${second}/require-description`,
    ]);
  });

  it("turns a preset's rule off under the user's name, for the files that the user says", async () => {
    const off = { plugins, rules: { 'gr/mutation-requires-errors': 'off' } };
    expect(await raised(off)).toEqual([]);
    expect(await raised({ ...off, files: ['b.graphql'] })).toEqual([
      'a.graphql gr/mutation-requires-errors',
    ]);
  });
});

it('checks any Ruby file for which the user sets the parser', async () => {
  const files = { 'lib/kind.rb': 'class KindEnum < Thing\n  def; end' };
  const parser = { files: ['lib/*.rb'], languageOptions: { parser: guiderail.parsers.ruby } };
  const { essential } = guiderail.configs;
  expect((await lint(essential, files)).raised).toEqual([]);
  for (const configs of [[...essential, parser], withGuiderail(parser, essential)]) {
    expect((await lint(configs, files)).raised).toEqual([expect.stringContaining('Parsing error')]);
  }
});
