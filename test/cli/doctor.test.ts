import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { run } from '../../eslint-plugin/cli/run.js';
import { ROOT } from '../../scripts/docs/paths.js';
import { createProject } from '../support/project.js';

const PLUGIN = pathToFileURL(join(ROOT, 'dist/eslint-plugin/index.js'));
const configWith = (settings) => ({
  'eslint.config.mjs': `import { withGuiderail } from '${PLUGIN}';
    export default withGuiderail({ settings: { guiderail: ${JSON.stringify(settings)} } });`,
});
const FILES = {
  'package.json': '{ "dependencies": { "urql": "*" } }',
  'codegen.yml': 'schema: api.graphql\ngenerates: { src/hooks.js: {} }',
  'api.graphql': 'type Mutation { save: SavePayload }\ntype SavePayload { userErrors: [String] }',
  'src/save.graphql': 'mutation { save { ...Lost } }',
  'src/hooks.js': 'gql`mutation { save { ok } }`;',
  'src/Form.vue': '<script>import save from "./save.graphql";</script>',
  'src/typed.ts': 'gql`mutation { save { ok } }`;',
};

async function doctor(files, ...args) {
  const { cwd } = createProject(files);
  const output = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (output[name] += text) });
  const terminal = { cwd: () => cwd, stdout: stream('stdout'), stderr: stream('stderr') };
  const status = await run(['doctor', ...args], terminal);
  return { status, ...output };
}

it('says as JSON what was found, what is skipped and what would help', async () => {
  const { status, stdout } = await doctor({ ...FILES, ...configWith({}) }, '--format', 'json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    eslintConfig: 'eslint.config.mjs',
    configs: [{ file: 'codegen.yml', tool: 'GraphQL Code Generator' }],
    apis: [
      {
        schema: { paths: ['api.graphql'], namedIn: 'codegen.yml' },
        errors: { fields: ['userErrors'], source: 'schema' },
        files: ['src/save.graphql', 'src/typed.ts'],
      },
    ],
    fragments: { missing: [{ name: 'Lost', file: 'src/save.graphql' }] },
    skipped: [
      { file: 'api.graphql', reason: expect.stringContaining('copy of a schema') },
      { file: 'src/hooks.js', reason: 'codegen.yml generates it' },
    ],
    notLinted: ['src/Form.vue', 'src/typed.ts'],
    advice: [expect.stringContaining('a parser'), expect.stringContaining('`Lost`')],
  });
});

it("uses the ESLint config's settings, for one file", async () => {
  const files = { ...FILES, ...configWith({ errorFields: ['faults'] }) };
  const { stdout } = await doctor(files, 'src/save.graphql');
  expect(stdout).toContain('Schema: api.graphql, named in codegen.yml');
  expect(stdout).toContain('payload fields faults (from the errorFields setting)');
  expect(stdout).not.toContain('hooks.js');
});

it('explains a silence', async () => {
  const { stdout } = await doctor({
    '.graphqlrc.yml': 'schema: https://example.com/graphql',
    'codegen.js': 'export default {',
    'a\u001B.graphql': 'mutation { save { ok } }',
  });
  expect(stdout).toMatch(/Not usable: .*\.graphqlrc\.yml.* a URL/);
  expect(stdout).toMatch(/codegen\.js .*Unexpected token/);
  expect(stdout).toMatch(/no ESLint config[^]*guiderail\.schema[^]*guiderail\.errorFields/);
  expect(stdout).not.toContain('\u001B');
});

it('goes on when the ESLint config is broken', async () => {
  const { stdout } = await doctor({ ...FILES, 'eslint.config.mjs': 'throw new Error("Oops")' });
  expect(stdout).toMatch(/Schema: api\.graphql[^]*cannot load its config.*Oops/);
});

it.each([
  [{}, ['gone.js'], 'no file or folder'],
  [{}, ['--format', 'xml'], 'Use text or json'],
  [{}, ['--fix'], "Unknown option '--fix'"],
  [{ ...FILES, ...configWith({ schema: 'gone.graphql' }) }, [], 'there is no such file'],
])('exits with 2 (%#)', async (files, args, message) => {
  expect(await doctor(files, ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it.each([
  [{ urql: '*' }, [{ name: 'urql', isKnown: true }], undefined],
  [{ villus: '*' }, [{ name: 'villus', isKnown: false }], 'does not know the calls of villus.'],
  [
    { 'homemade-client': '*' },
    [],
    'a client that Guiderail knows for the mutations in save.graphql',
  ],
])('says whether it knows the client in %j', async (dependencies, clients, advice) => {
  const files = {
    'package.json': JSON.stringify({ dependencies }),
    'save.graphql': 'mutation { save { errors } }',
  };
  const diagnosis = JSON.parse((await doctor(files, '--format', 'json')).stdout);
  expect(diagnosis.clients).toEqual(clients);
  expect(diagnosis.advice.filter((each) => each.includes('the code reads them'))).toEqual(
    advice ? [expect.stringContaining(advice)] : [],
  );
});

const SERVER = {
  'api/Gemfile': "gem 'graphql'",
  'api/app/graphql/api.rb': 'class Api < GraphQL::Schema\n  query Root\nend\n',
  'api/app/graphql/root.rb': 'class Root < GraphQL::Schema::Object\n  field :id, ID\nend\n',
};

it('names every file that cannot be read', async () => {
  const files = {
    ...FILES,
    ...SERVER,
    'api.graphql': 'type Mutation {',
    'tsconfig.json': '{',
    'src/cut.graphql': '\nquery {',
    'api/app/graphql/book.rb': 'class Book < GraphQL::Schema::Object\n  field :id,, ID\nend\n',
  };
  const { broken } = JSON.parse((await doctor(files, '--format', 'json')).stdout);
  expect(broken.map(({ file, line }) => [file, line]).sort()).toEqual([
    ['api.graphql', 1],
    ['api/app/graphql/book.rb', 2],
    ['src/cut.graphql', 2],
    ['tsconfig.json', undefined],
  ]);
  expect((await doctor(files)).stdout).toContain(
    '\n  src/cut.graphql:2: Expected Name, found <EOF>\n',
  );
});

it('says when a server lies outside what ESLint lints', async () => {
  const adviceIn = async (folder) => {
    const { cwd } = createProject({
      ...SERVER,
      'web/a.graphql': '{ id }',
      [`${folder}/eslint.config.mjs`]: configWith({})['eslint.config.mjs'],
    });
    let output = '';
    await run(['doctor'], {
      cwd: () => join(cwd, folder),
      stdout: { write: (text) => (output += text) },
    });
    return output;
  };
  expect(await adviceIn('web')).toContain(
    '../api/app/graphql/api.rb is read for its schema, but lies outside',
  );
  expect(await adviceIn('.')).not.toContain('lies outside');
});
