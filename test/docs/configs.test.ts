// Each ESLint config that the manual shows is run as a user would paste it.
import { ESLint } from 'eslint';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/docs/paths.js';
import { createProject } from '../support/project.js';

const configs = globSync(['README.md', 'docs/**/*.md'], { cwd: ROOT }).flatMap((page) =>
  Array.from(readFileSync(join(ROOT, page), 'utf8').matchAll(/^```js.*\n([^]*?)^```/gm))
    .filter(([, code]) => code.includes("from 'eslint-plugin-guiderail';"))
    .map(([, code], index) => ({ at: `${page}, config ${index + 1}`, code })),
);

const MUTATION = 'mutation save { save { ok } }';
const SCHEMA = 'type Query { a: ID } type Mutation { save: P } type P { ok: ID, errors: [String] }';
const FILES = {
  'app/save.mutation.graphql': MUTATION,
  'app/api/schema.graphql': SCHEMA,
  'api/app/graphql/api_schema.rb': 'class ApiSchema < GraphQL::Schema; end',
  'app/models/phrase.rb': 'class Phrase; end',
};

async function lint(code, files) {
  // The project is a folder of the repository, beside a server that one config points to.
  const { cwd: root } = createProject({ ...files, 'app/eslint.config.mjs': code });
  for (const [, name] of code.matchAll(/from '(?!node:)(.+)'/g)) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(name === 'eslint-plugin-guiderail' ? ROOT : join(ROOT, 'node_modules', name), link);
  }
  const cwd = join(root, 'app');
  return (await new ESLint({ cwd }).lintFiles('.')).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ ruleId, message }) => `${relative(cwd, filePath)} ${ruleId?.split('/').at(-1) ?? message}`,
    ),
  );
}

it('finds the configs', () => {
  expect(configs.filter(({ at }) => at.startsWith('README'))).toHaveLength(2);
});

it.each(configs)('$at reports a mutation that lacks its errors', async ({ code }) => {
  // These name a schema or an error field of their own.
  const field = code.includes('userErrors') ? 'userErrors' : 'errors';
  const files = {
    ...FILES,
    'app/api/schema.graphql': SCHEMA.replace('errors', field),
    ...(code.includes('../api/app/graphql') && {
      'api/app/graphql/api_schema.rb': `class ApiSchema < GraphQL::Schema\n  query Query\n  mutation MutationType\nend`,
      'api/app/graphql/query.rb': `class Query < GraphQL::Schema::Object\n  field :a, ID\nend`,
      'api/app/graphql/mutation_type.rb': `class MutationType < GraphQL::Schema::Object\n  field :save, Payload\nend`,
      'api/app/graphql/payload.rb': `class Payload < GraphQL::Schema::Object\n  field :ok, ID\n  field :errors, [String]\nend`,
    }),
  };
  const raised = await lint(code, files);
  expect(raised).toContain('save.mutation.graphql mutation-requires-errors');
  expect(raised.filter((each) => !/^\S+ [\w-]+$/.test(each))).toEqual([]);
});

it("Getting started's recipe parses Vue, TypeScript and JSX, and leaves vendored scripts out", async () => {
  const { code } = configs.find((each) => each.code.includes('eslint-plugin-vue'));
  const typed = `const save: Document = gql\`${MUTATION}\`;`;
  const raised = await lint(code, {
    'app/schema.graphql': SCHEMA,
    'app/Form.vue': `<script setup lang="ts">${typed}</script><template><p /></template>`,
    'app/form.ts': typed,
    'app/form.jsx': `export default () => <Form of={gql\`${MUTATION}\`} />;`,
    'app/vendor/old.js': '/* eslint-disable gone/rule */ with (a) {}',
  });
  expect(raised.sort()).toEqual(
    ['Form.vue', 'form.jsx', 'form.ts'].map((name) => `${name} mutation-requires-errors`),
  );
});
