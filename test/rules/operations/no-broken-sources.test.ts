import { ESLint } from 'eslint';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { execFileSync, spawnSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { withGuiderail } from '../../../eslint-plugin/index.js';
import { ROOT } from '../../../scripts/docs/paths.js';
import { readPages } from '../../../scripts/docs/read-pages.js';
import { createProject } from '../../support/project.js';

const SDL = 'type Query { id: ID }\n';
const JSON_DUMP = JSON.stringify(introspectionFromSchema(buildSchema(SDL)));
const conflict = (line) =>
  `${'<'.repeat(7)} HEAD\n${line}\n${'='.repeat(7)}\n${'>'.repeat(7)} other\n`;
const CLIENT = {
  'package.json': '{ "dependencies": { "urql": "*" } }',
  'src/a.graphql': 'query A { id }',
  'src/b.js': 'gql`query B { id }`;',
  'src/c.graphql': 'query C { id }',
  'src/0.js': 'export const unrelated = 1;',
};
const SERVER = {
  Gemfile: "gem 'graphql'",
  'app/graphql/api.rb': 'class Api < GraphQL::Schema\n  query Root\nend\n',
  'app/graphql/root.rb': 'class Root < GraphQL::Schema::Object\n  field :id, ID\nend\n',
};

async function lint(files, paths = ['.'], ...configs) {
  const { cwd } = createProject({ ...CLIENT, ...files });
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: withGuiderail(configs),
  });
  const lines = [];
  for (const path of paths) {
    for (const { filePath, messages } of await eslint.lintFiles([path])) {
      lines.push(...messages.map(({ message }) => `${relative(cwd, filePath)}: ${message}`));
    }
  }
  return lines;
}

describe('reports once, on the first affected file', () => {
  it.each([
    [
      { 'schema.graphql': SDL + conflict('scalar A') },
      'schema.graphql:2:1: it has the markers of a merge conflict',
    ],
    [{ 'schema.graphql': SDL.slice(0, -3) }, 'schema.graphql:1:20: Expected Name, found <EOF>'],
    [{ 'schema.graphql': '' }, 'schema.graphql: it defines no object type'],
    [{ 'schema.json': JSON_DUMP.slice(0, 200) }, 'schema.json: '],
    [
      { '.graphqlrc.yml': 'schema: api.json', 'api.json': '{ "errors": [] }' },
      'api.json: it is JSON without "__schema"',
    ],
    [
      { '.graphqlrc.yml': 'schema: api.sdl', 'api.sdl': 'type {', 'schema.graphql': SDL },
      'api.sdl:1:6: ',
    ],
    [{ '.graphqlrc.yml': 'schema: [a' }, '.graphqlrc.yml: '],
    [{ 'codegen.ts': 'export default { schema: ' }, 'codegen.ts: Unexpected token'],
    [{ 'relay.config.json': conflict('{}') }, 'relay.config.json:1:1: it has the markers'],
    [{ 'tsconfig.json': '{ "compilerOptions": ' }, 'tsconfig.json: '],
    [{ 'tsconfig.json': '{ "extends": "./base.json" }', 'base.json': '{ a }' }, 'base.json: '],
  ])('%j', async (files, place) => {
    expect(await lint(files)).toEqual([
      expect.stringContaining(`src/a.graphql: Guiderail cannot read ${place}`),
    ]);
  });

  it('whatever the order of the run', async () => {
    const [files, paths] = [
      { 'schema.graphql': 'type A {' },
      ['src/a.graphql', 'src/b.js', 'src/c.graphql'],
    ];
    expect(await lint(files, paths.toReversed())).toEqual(await lint(files, paths));
  });

  it('among those that ESLint lints', async () => {
    const files = {
      'schema.graphql': 'type A {',
      'src/A.ts': 'gql`query D { id }`;',
      'src/A.test.js': 'gql`query E { id }`;',
    };
    expect(await lint(files, ['.'], { ignores: ['src/a.graphql'] })).toEqual([
      expect.stringMatching(/^src\/b\.js: /),
    ]);
  });

  it.each([
    ['app/graphql/api.rb', SERVER['app/graphql/api.rb'].replace('Root', 'Root(')],
    ['app/graphql/root.rb', SERVER['app/graphql/root.rb'].replace('ID', 'ID,,')],
    ['app/graphql/book.rb', 'class Book < GraphQL::Schema::Object\n  field :id, ID\n'],
  ])('a class that is not linted: %s', async (name, text) => {
    expect(await lint({ ...SERVER, [name]: text }, ['.'], { ignores: ['app/'] })).toEqual([
      expect.stringContaining(`src/a.graphql: Guiderail cannot read ${name}:`),
    ]);
  });
});

it.each([
  [{ 'package.json': '{}', 'schema.graphql': `${SDL}type {` }, 'schema.graphql'],
  [{ ...SERVER, 'app/graphql/root.rb': conflict('class Root') }, 'app/graphql/root.rb'],
  [{ 'codegen.js': 'export default {' }, 'codegen.js'],
])('leaves it to the parsing error of a file that is linted: %j', async (files, name) => {
  expect(await lint(files)).toEqual([expect.stringContaining(`${name}: Parsing error`)]);
});

it.each([
  { 'schema.graphql': SDL },
  { 'codegen.yml': 'schema: not/generated/yet.graphql' },
  { 'codegen.yml': 'schema: ${URL}\nconfig: { token: ${TOKEN} }' },
  { 'schema.json': '{ "type": "object", ' },
  { 'schema.graphql': 'type Query { <%= fields %> }' },
  { 'schema.graphql': 'type A {', 'schema.json': JSON_DUMP },
  { 'tsconfig.json': '// Nothing yet\n' },
  {
    'tsconfig.json':
      '{ "extends": "missing", /* a */ "references": [{ "path": "./gone.json" },], }',
  },
])('is silent on %j', async (files) => {
  expect(await lint(files)).toEqual([]);
});

it('reports the incorrect example of its page, and not the correct one', async () => {
  const { blocks } = (await readPages()).find(({ path }) => path === 'rules/no-broken-sources.md');
  const counts = blocks
    .filter(({ verdict }) => verdict)
    .map(async ({ verdict, code }) => [verdict, (await lint({ 'codegen.yml': code })).length]);
  expect(await Promise.all(counts)).toEqual([
    ['incorrect', 1],
    ['correct', 0],
  ]);
});

describe("ESLint's command", () => {
  const plugin = pathToFileURL(join(ROOT, 'dist/eslint-plugin/index.js'));
  const config = {
    'eslint.config.mjs': `import { withGuiderail } from '${plugin}';\nexport default withGuiderail([]);`,
  };
  const eslint = ({ cwd }, ...args) =>
    spawnSync(process.execPath, [join(ROOT, 'node_modules/eslint/bin/eslint.js'), ...args], {
      cwd,
      encoding: 'utf8',
      timeout: 60_000,
    });

  it('tells of a broken file among the paths that it is given', () => {
    const project = createProject({
      ...CLIENT,
      ...config,
      'package.json': '{}',
      'schema.graphql': 'type {',
    });
    const { status, stdout } = eslint(project, 'src/c.graphql');
    expect([status, stdout]).toEqual([
      1,
      expect.stringContaining('cannot read schema.graphql:1:6'),
    ]);
  });

  it.skipIf(process.platform === 'win32')('passes over a named pipe', () => {
    const project = createProject({ ...CLIENT, ...SERVER, ...config });
    execFileSync('mkfifo', ['x.rb', 'app/graphql/y.rb', 'schema.graphql', 'codegen.yml'], {
      cwd: project.cwd,
    });
    expect(eslint(project, '.').status).toBe(0);
  });
});
