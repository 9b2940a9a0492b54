import { buildSchema, introspectionFromSchema } from 'graphql';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProject } from '../support/project.js';

const SDL = `
  schema { query: Root, mutation: Writes }
  type Root { id: ID }
  type Writes { save: Result }
  union Result = Saved | Refused
  type Saved { id: ID }
  type Refused { errors: [Problem!]! }
  type Problem { message: String, code(locale: String!): String }
`;
const INTROSPECTION = introspectionFromSchema(buildSchema(SDL));
const MUTATION = 'mutation { save { __typename } }';
const FIXED = 'mutation { save { __typename ... on Refused { errors { message } } } }';

const projectWith = (schema, content) =>
  createProject(
    { 'm.graphql': MUTATION, ...(content !== undefined && { [schema]: content }) },
    { schema },
  );
const asPowerShellWrites = (text) =>
  Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');

it.each([
  ['SDL', 's.graphql', SDL],
  ['SDL with a byte-order mark', 's.graphql', `\uFEFF${SDL}`],
  ['SDL from PowerShell', 's.graphql', asPowerShellWrites(SDL)],
  [
    'SDL that extends before it defines',
    's.graphql',
    `extend type Writes @key { save: Result } ${SDL.replace('save: Result', 'id: ID')}`,
  ],
  ['introspection', 's.json', JSON.stringify(INTROSPECTION)],
  ['a whole response', 's.json', JSON.stringify({ data: INTROSPECTION })],
  ['introspection under another name', 'schema', JSON.stringify(INTROSPECTION)],
  [
    'introspection from PowerShell',
    's.json',
    asPowerShellWrites(JSON.stringify(INTROSPECTION, null, 2)),
  ],
])('reads %s', (_, name, content) => {
  expect(projectWith(name, content).fix('m.graphql')).toBe(FIXED);
});

it.each([
  ['s.graphql', undefined, ': there is no such file'],
  ['.git', undefined, ': it is a folder with no schema'],
  ['s.graphql', '', ': it defines no object type'],
  ['s.graphql', 'type A {\n  id ID\n}', ':2:6: Expected ":", found Name "ID"'],
  ['s.json', '{ "errors": [], "data": null }', ': it is JSON without "__schema"'],
  [
    's.json',
    '{ "__schema": { "types": [{ "kind": "OBJECT" }] } }',
    ': it is an incomplete introspection result',
  ],
  ['s.json', '<html>', ': Unexpected token'],
])('names the path and the cause for %s holding %j', (name, content, cause) => {
  const project = projectWith(name, content);
  expect(() => project.lint('m.graphql')).toThrow(
    `settings.guiderail.schema: cannot read ${join(project.cwd, name)}${cause}`,
  );
});

it('sees an edited schema at once, and recovers from a broken one', () => {
  const project = projectWith('s.graphql', SDL);
  expect(project.lint('m.graphql')).toHaveLength(1);
  project.write('s.graphql', 'type {');
  expect(() => project.lint('m.graphql')).toThrow('cannot read');
  project.write('s.graphql', SDL.replace('errors: [Problem!]!', 'id: ID'));
  expect(project.lint('m.graphql')).toEqual([]);
});

it('does not need the schema for a file without operations', () => {
  expect(projectWith('gone.graphql').lint('a.js', 'export const a = 1;')).toEqual([]);
});

describe('other faulty settings', () => {
  it.each([
    [{ schema: 'https://example.com/graphql' }, 'schema: https://example.com/graphql is a URL'],
    [{ schema: [1] }, 'schema: expected a path'],
    [{ shema: 'a.graphql' }, 'shema: no such setting'],
    [{ aliases: ['src'] }, 'aliases: expected prefixes'],
    [{ aliases: { '~': 'gone' } }, /aliases: "~" stands for .*gone, which does not exist/],
    [{ documents: [1] }, 'documents: expected a glob'],
    [{ documents: ['gone/*.graphql'] }, /documents: no file in .* matches gone\/\*\.graphql/],
    ['schema.graphql', 'settings.guiderail: expected an object'],
  ])('explains %j', (settings, message) => {
    const text = '#import "~/f.graphql"\nmutation { save { ...F } }';
    expect(() => createProject({}, settings).lint('m.graphql', text)).toThrow(message);
  });
});
