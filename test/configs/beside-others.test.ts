import js from '@eslint/js';
import json from '@eslint/json';
import markdown from '@eslint/markdown';
import { ESLint } from 'eslint';
import vue from 'eslint-plugin-vue';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';
import { createProject } from '../support/project.js';

const MUTATION = 'mutation { save { id } }';
const SCRIPT = `import gql from 'graphql-tag';\nexport const save = gql\`${MUTATION}\`;\n`;
// Comments and spacing that rules for JavaScript would object to.
const BAIT = '#no space\n# @ts-ignore\n# TODO:\u00A0later \n# global state\n';
const FILES = {
  'a.js': SCRIPT,
  'a.ts': `${SCRIPT}export type Id = string;\n`,
  'PhraseCard.vue': `<script>\n${SCRIPT}export default {};\n</script>\n`,
  'a.graphql': `${BAIT}${MUTATION}\n`,
  'a.gql': `${MUTATION}\n`,
  'a.graphqls': `${BAIT}type Query {\n  id: ID\n}\n`,
  'app/graphql/a_type.rb': `${BAIT}class AType < Types::BaseObject\n  field :id, ID, null: true\nend\n`,
  'app/models/a.rb': 'class A; end\n',
};
const OURS = {
  'a.js': ['guiderail/mutation-requires-errors'],
  'a.graphql': ['guiderail/mutation-requires-errors'],
  'a.gql': ['guiderail/mutation-requires-errors'],
  'a.graphqls': ['guiderail/require-description'],
  'app/graphql/a_type.rb': ['guiderail/require-description'],
};

async function lint(files, overrideConfig, options = {}) {
  const { cwd } = createProject(files);
  const results = await new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig,
    ...options,
  }).lintFiles('.');
  const byFile = (pick) =>
    Object.fromEntries(
      results.map((result) => [relative(cwd, result.filePath).replaceAll('\\', '/'), pick(result)]),
    );
  return {
    raised: byFile(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message)),
    rewritten: Object.entries(byFile(({ output }) => output)).filter(
      ([, output]) => output !== undefined,
    ),
  };
}

it('alone, brings in GraphQL and graphql-ruby files and none that it cannot parse', async () => {
  expect((await lint(FILES, guiderail.configs.recommended)).raised).toEqual(OURS);
});

describe("after ESLint's, typescript-eslint's and Vue's presets", () => {
  const config = [
    js.configs.recommended,
    ...tseslint.configs.strict,
    ...tseslint.configs.stylistic,
    ...vue.configs['flat/recommended'],
    {
      rules: {
        'spaced-comment': 'error',
        'capitalized-comments': 'error',
        'no-warning-comments': 'error',
      },
    },
    ...guiderail.configs.recommended,
  ];

  it('joins in on TypeScript and Vue, and they report nothing on our files', async () => {
    expect((await lint(FILES, config)).raised).toEqual({
      ...OURS,
      'a.ts': OURS['a.js'],
      'PhraseCard.vue': OURS['a.js'],
    });
  });

  it('they rewrite none of our files', async () => {
    expect((await lint(FILES, config, { fix: true })).rewritten).toEqual([]);
  });
});

it('leaves JSON and Markdown to their languages', async () => {
  const config = [
    {
      files: ['**/*.json'],
      language: 'json/json',
      plugins: { json },
      rules: { 'json/no-duplicate-keys': 'error' },
    },
    ...markdown.configs.recommended,
    ...guiderail.configs.strict,
  ];
  const files = { 'a.json': '{ "gql": 1, "gql": 2 }', 'a.md': '# gql\n\n### fetchFullData\n' };
  expect((await lint(files, config)).raised).toEqual({
    'a.json': ['json/no-duplicate-keys'],
    'a.md': ['markdown/heading-increment'],
  });
});

it("works under @graphql-eslint's parser, beside its rules", async () => {
  // Through `require`, so that it and its own dependencies share one copy of graphql.
  const graphqlEslint = createRequire(import.meta.url)('@graphql-eslint/eslint-plugin');
  const config = [
    ...guiderail.configs.recommended,
    {
      files: ['**/*.graphql'],
      languageOptions: { parser: graphqlEslint.parser },
      plugins: { '@graphql-eslint': graphqlEslint },
      rules: { '@graphql-eslint/no-anonymous-operations': 'error' },
    },
  ];
  const files = {
    'f.graphql': 'fragment F on P { id }',
    'm.graphql': '#import "./f.graphql"\nmutation { save { ...F } }',
    's.graphql': 'type Query {\n  "Café 🎉."\n  id: ID\n  key: ID\n}\n',
  };
  expect(await lint(files, config, { fix: true })).toEqual({
    raised: {
      'f.graphql': [],
      'm.graphql': [
        '@graphql-eslint/no-anonymous-operations',
        'guiderail/mutation-requires-errors',
      ],
      's.graphql': ['guiderail/require-description'],
    },
    rewritten: [['s.graphql', files['s.graphql'].replace('🎉.', '🎉')]],
  });
});
