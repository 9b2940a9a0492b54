import { parse } from 'graphql';
import { expect, it } from 'vitest';
import { bestOfServer, fitsSchema } from '../../eslint-plugin/project/schemas/fit.js';
import { rubySchemaOf, schemaOfFiles } from '../api-schema/support.js';

const schema = schemaOfFiles({
  'schema.graphql': 'type Query { a: Int b: Int c: Int } type Book { id: ID }',
});

it.each([
  ['{ a }', true],
  ['{ x }', false],
  ['{ a x }', true],
  ['{ a b c x y z }', true],
  ['{ a b c w x y z }', false],
  ['{ a x @client y @client __typename }', true],
  ['mutation { a }', false],
  ['{ x } fragment F on Book { id }', true],
  ['{ x } fragment F on Film { id }', false],
])('a schema fits if it has half of the names in %s: %s', (document, fits) => {
  expect(fitsSchema(parse(document), schema)).toBe(fits);
});

it("takes the one of a server's schemas that has the most names, and the first of equals", () => {
  const api = (name, fields) => `class ${name}Schema < GraphQL::Schema\n  query ${name}Root\nend
class ${name}Root < GraphQL::Schema::Object\n${fields.map((field) => `  field :${field}, String\n`).join('')}end\n`;
  const { schema: first } = rubySchemaOf(api('Public', ['a', 'b']), api('Admin', ['a', 'c']));
  const rootFor = (document) => bestOfServer(parse(document), first).getQueryType().name;
  expect(['{ a }', '{ a b }', '{ a c }'].map(rootFor)).toEqual([
    'PublicRoot',
    'PublicRoot',
    'AdminRoot',
  ]);
});
