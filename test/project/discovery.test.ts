import { buildSchema, introspectionFromSchema } from 'graphql';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProject } from '../support/project.js';

const sdl = (errors) =>
  `type Query { id: ID }\ntype Mutation { save: SavePayload }\ntype SavePayload { ok: ID, ${errors}: [String] }`;
const MUTATION = 'mutation { save { ok } }';

/** The field that the fix adds shows which schema was used. */
function addedTo(project, name = 'src/m.graphql') {
  project.write(name, MUTATION);
  return /ok (\w+)/.exec(project.fix(name))?.[1];
}
const essential = (files, settings) => createProject(files, settings, 'essential');

describe("a schema that another tool's config names wins over one in a usual place", () => {
  const files = { 'api/a.graphql': sdl('userErrors'), 'schema.graphql': sdl('errors') };
  it.each([
    ['.graphqlrc', 'schema: api/a.graphql'],
    ['.graphqlrc', '{ "schema": ["./api/a.graphql"] }'],
    ['.graphqlrc.yaml', '\uFEFFschema:\r\n  - api/*.graphql: { assumeValid: true }\r\n'],
    ['.graphqlrc.yml', 'schema: ${SCHEMA:api/a.graphql}'],
    ['codegen.yml', 'schema: [${SCHEMA:"api/a.graphql"}]\nconfig: { token: ${TOKEN} }'],
    ['.graphqlrc.toml', 'schema = "api/a.graphql"'],
    ['.graphqlconfig', '{ "schemaPath": "api/a.graphql" }'],
    ['graphql.config.json', '{ /* ours */ "schema": "api", }'],
    ['graphql.config.cjs', "module.exports = { schema: path.join(__dirname, 'api', 'a.graphql') }"],
    ['graphql.config.mjs', "const dir = 'api'; export default { schema: `${dir}/a.graphql` };"],
    [
      'graphql.config.ts',
      "const base = { schema: process.env.S ?? 'api/a.graphql' } as const; const config: C = { ...base }; export default defineConfig(config satisfies C);",
    ],
    ['codegen.ts', "const config = { schema: 'api/a.graphql' }; export { config as default };"],
    [
      'codegen.cjs',
      "const { resolve } = require('node:path'); exports.default = { schema: resolve('api/a.graphql') };",
    ],
    [
      'codegen.mjs',
      "export default async () => ({ schema: new URL('api/a.graphql', import.meta.url).pathname });",
    ],
    [
      'codegen.cts',
      'const config = { schema: { [`${process.cwd()}/api/a.graphql`]: {} }, self: config }; export = config;',
    ],
    ['package.json', '{ "graphql": { "schema": "api/a.graphql" } }'],
    ['codegen.yml', 'schema: api/a.graphql\ngenerates: { out.ts: {} }'],
    ['codegen.ts', "export default { generates: { 'out.ts': { schema: 'api/a.graphql' } } }"],
    ['relay.config.json', '{ "src": "./src", "schema": "api/a.graphql" }'],
    [
      'relay.config.js',
      "module.exports = { sources: { src: 'web' }, projects: { web: { schema: 'api/a.graphql' } } }",
    ],
    ['package.json', '{ "relay": { "schema": "api/a.graphql" } }'],
    [
      'apollo.config.js',
      "module.exports = { client: { service: { localSchemaFile: 'api/a.graphql' } } }",
    ],
    [
      'tsconfig.json',
      '{ "compilerOptions": { "plugins": [{ "name": "gql.tada/ts-plugin", "schema": "api/a.graphql" }] } }',
    ],
  ])('%s: %j', (name, text) => {
    expect(addedTo(essential({ ...files, [name]: text }))).toBe('userErrors');
  });

  it.each([
    ['.graphqlrc.yml', 'schema: [unclosed'],
    ['.graphqlrc.yml', 'schema: https://example.com/graphql'],
    ['.graphqlrc.yml', 'schema: gone.graphql'],
    ['.graphqlrc.yml', 'schema: 7\nprojects: [a]\ndocuments: { a: 1 }'],
    ['.graphqlrc.json', 'null'],
    ['codegen.js', 'export default {'],
    ['codegen.js', 'const a = b, b = a; export default { schema: a }'],
    ['codegen.js', "throw new Error('ran'); export default { schema: locate() }"],
  ])('unless %s holds %j', (name, text) => {
    expect(addedTo(essential({ ...files, [name]: text }))).toBe('errors');
  });

  it('and a setting wins over both', () => {
    const all = { ...files, '.graphqlrc': 'schema: api/a.graphql', 'b.gql': sdl('problems') };
    expect(addedTo(essential(all, { schema: 'b.gql' }))).toBe('problems');
    expect(addedTo(essential(all, { discover: false }))).toBeUndefined();
  });
});

it('gives each file the project that lists it', () => {
  const project = essential({
    'a.graphql': sdl('errors'),
    'b.graphql': sdl('userErrors'),
    '.graphqlrc.yml': `projects:
      shop: { schema: a.graphql, documents: ['src/**', '!src/admin/**'] }
      admin: { schema: b.graphql, include: src/admin/*.graphql }`,
  });
  expect(addedTo(project, 'src/m.graphql')).toBe('errors');
  expect(addedTo(project, 'src/admin/m.graphql')).toBe('userErrors');
});

it.each([
  ['schema.graphqls', sdl('errors')],
  ['graphql/schema.gql', sdl('errors')],
  ['graphql.schema.json', JSON.stringify(introspectionFromSchema(buildSchema(sdl('errors'))))],
  ['server/lib/api.graphql', sdl('errors')],
])('finds %s with no config', (name, text) => {
  expect(addedTo(essential({ [name]: text, 'schema.json': '{ "type": "object" }' }))).toBe(
    'errors',
  );
});

it.each(['node_modules/a', 'dist', 'test/fixtures', '.cache'])('does not look in %s', (folder) => {
  const files = { [`${folder}/api.graphql`]: sdl('errors'), '.gitignore': 'dist/' };
  expect(addedTo(essential(files))).toBeUndefined();
});

it('follows no loop of symbolic links', () => {
  const project = essential({ 'a/b/api.graphql': sdl('errors') });
  symlinkSync(project.cwd, join(project.cwd, 'a/loop'), 'junction');
  expect(addedTo(project)).toBe('errors');
});

describe('a schema in several files', () => {
  const parts = {
    'server/root.graphql': 'type Query { id: ID }\ntype Mutation',
    'server/save/types.graphql': 'type SavePayload { ok: ID, errors: [String] }',
    'server/save/fields.graphql': 'extend type Mutation { save: SavePayload }',
  };
  it.each([undefined, 'server', 'server/**/*.graphql', Object.keys(parts)])(
    'is put together, given %j',
    (schema) => expect(addedTo(essential(parts, { schema }))).toBe('errors'),
  );

  it('shows an edit and a new file in the next lint', () => {
    const project = essential(parts);
    expect(addedTo(project)).toBe('errors');
    project.write('server/save/types.graphql', 'type SavePayload { ok: ID }');
    expect(addedTo(project)).toBeUndefined();
    project.write('server/more.graphql', 'extend type SavePayload { userErrors: [String] }');
    expect(addedTo(project)).toBe('userErrors');
  });
});

it('passes over a nearer schema that the document does not fit', () => {
  const other = 'type Query { weather: String }';
  expect(addedTo(essential({ 'src/schema.graphql': other, 'schema.graphql': sdl('errors') }))).toBe(
    'errors',
  );
});

describe('fragments', () => {
  const LACKING = 'fragment F on SavePayload { ok }';
  const COMPLETE = 'fragment F on SavePayload { errors }';
  const raised = (files, text = 'mutation { save { ...F } }') =>
    essential({ 'schema.graphql': sdl('errors'), ...files }).rulesRaisedBy('web/m.graphql', text);
  const FOUND = ['mutation-requires-errors'];

  it.each([
    ['in a script', { 'web/a/F.tsx': `graphql\`${LACKING}\`;` }],
    ['in another package', { 'web/package.json': '{}', 'shared/f.gql': LACKING }],
    ['in the package first', { 'web/package.json': '{}', 'web/f.gql': LACKING, 'b.gql': COMPLETE }],
    ['beside a generated copy', { 'f.gql': LACKING, 'out.gql': `# @generated\n${COMPLETE}` }],
  ])('are found %s', (_, files) => expect(raised(files)).toEqual(FOUND));

  it('are unknown where two differ', () => {
    expect(raised({ 'a.gql': LACKING, 'b.gql': COMPLETE })).toEqual([]);
  });

  it("are unknown behind a bundler's alias that fits two files", () => {
    const files = { 'a/lib/f.gql': LACKING, 'b/lib/f.gql': COMPLETE };
    expect(raised(files, '#import "~/lib/f.gql"\nmutation { save { ...F } }')).toEqual([]);
  });

  it.each([
    ['~/lib/f.gql', { 'src/lib/f.gql': LACKING, 'old/lib/f.gql': COMPLETE }, FOUND],
    ['~/lib/f.gql', { 'src/f.gql': COMPLETE, 'common/lib/f.gql': LACKING }, FOUND],
    ['@common/lib/f.gql', { 'src/lib/f.gql': LACKING, 'common/lib/f.gql': COMPLETE }, []],
  ])('are sought in src first, unless %s names another folder', (specifier, files, expected) => {
    const project = essential({ 'schema.graphql': sdl('errors'), ...files });
    const text = `#import "${specifier}"\nmutation { save { ...F } }`;
    expect(project.rulesRaisedBy('src/m.graphql', text)).toEqual(expected);
  });

  // With two fragments of one name, only the import tells which is meant.
  it.each([
    ['@/f.gql', { 'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }' }],
    ['f.gql', { 'jsconfig.json': '{ "compilerOptions": { "baseUrl": "lib" } } // ours' }],
    [
      '~/f.gql',
      {
        'web/tsconfig.json': '{ "references": [{ "path": "./tsconfig.app.json" }] }',
        'web/tsconfig.app.json': '{ "extends": ["../base", "./tsconfig.json"] }',
        'base.json': '{ "compilerOptions": { "paths": { "~/*": ["gone/*", "lib/*"] } } }',
      },
    ],
    ['~/lib/f.gql', {}],
    ['#lib/f.gql', { 'package.json': '{ "imports": { "#lib/*": { "browser": "./lib/*" } } }' }],
  ])('are imported through the alias in %s', (specifier, config) => {
    const files = { 'lib/f.gql': LACKING, 'other/f.gql': COMPLETE, ...config };
    expect(raised(files, `#import "${specifier}"\nmutation { save { ...F } }`)).toEqual(FOUND);
  });
});

it('sees a change to .gitignore in the next lint', () => {
  const project = essential({
    'schema.graphql': sdl('errors'),
    '.gitignore': 'tmp\n',
    'src/m.graphql': 'mutation { save { ...Saved } }',
    'src/saved.graphql': 'fragment Saved on SavePayload { ok }',
    'build/saved.graphql': 'fragment Saved on SavePayload { errors }',
  });
  expect(project.rulesRaisedBy('src/m.graphql')).toEqual([]);
  project.write('.gitignore', 'tmp\nbuild\n');
  expect(project.rulesRaisedBy('src/m.graphql')).toEqual(['mutation-requires-errors']);
});
