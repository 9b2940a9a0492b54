import fc from 'fast-check';
import {
  buildSchema,
  getNamedType,
  introspectionFromSchema,
  isRequiredArgument,
  lexicographicSortSchema,
  parse,
  printSchema,
  validate,
} from 'graphql/index.js';
import { describe, expect, it } from 'vitest';
import { UNKNOWN_DEFAULT } from '../../eslint-plugin/api-schema/members.js';
import {
  fieldOf,
  isOpen,
  needsArguments,
  objectTypesOf,
  resultTypeOf,
} from '../../eslint-plugin/api-schema/types.js';
import { rubySchemaOf, schemaOfFiles } from './support.js';

const SDL = `type Query {
  books(first: Int! = 20, filter: Filter = {state: DRAFT}, after: String): [Book!]!
  find(id: ID!): Found
}
interface Named { name: String }
type Book implements Named { name: String, title: String @deprecated(reason: "Use name"), state: State! }
type Shelf implements Named { name: String }
union Found = Book | Shelf
enum State { DRAFT, OLD @deprecated(reason: "Gone") }
input Filter { state: State!, more: [Filter!] }
`;

const RUBY = `class AppSchema < GraphQL::Schema
  query QueryType
end
class QueryType < GraphQL::Schema::Object
  field :books, [BookType], null: false do
    argument :first, Integer, default_value: 20
    argument :filter, Filter, required: false, default_value: { state: :draft }
    argument :after, String, required: false
  end
  field(:find, Found) { argument :id, ID }
end
module Named
  include GraphQL::Schema::Interface
  field :name, String
end
class BookType < GraphQL::Schema::Object
  implements Named
  field :title, String, deprecation_reason: "Use name"
  field :state, State, null: false
end
class ShelfType < GraphQL::Schema::Object
  implements Named
end
class Found < GraphQL::Schema::Union
  possible_types BookType, ShelfType
end
class State < GraphQL::Schema::Enum
  value "DRAFT", value: :draft
  value "OLD", deprecation_reason: "Gone"
end
class Filter < GraphQL::Schema::InputObject
  argument :state, State
  argument :more, [Filter], required: false
end
`;

const printed = (schema) => printSchema(lexicographicSortSchema(schema));
const JSON_DUMP = JSON.stringify(introspectionFromSchema(buildSchema(SDL)));

describe.each([
  ['SDL', () => schemaOfFiles({ 'schema.graphql': SDL }), { path: '/app/schema.graphql', line: 6 }],
  [
    'introspection JSON',
    () => schemaOfFiles({ 'schema.json': JSON_DUMP }),
    { path: '/app/schema.json' },
  ],
  ['Ruby classes', () => rubySchemaOf(RUBY).schema, { path: '/app/graphql/schema.rb', line: 16 }],
])('a schema from %s', (_, read, place) => {
  it('is the one that graphql-js builds', () => {
    const lines = (sdl) =>
      sdl
        .split(/[\n(),]+/)
        .map((line) => line.trim())
        .sort();
    expect(lines(printSchema(read()))).toEqual(lines(printed(buildSchema(SDL))));
  });

  it('can be validated against', () => {
    const operation = `{ books(filter: { state: DRAFTS }) { titel ... on Shelf { name } } find { ... on Named { name } } }`;
    const messages = (schema) => validate(schema, parse(operation)).map(({ message }) => message);
    expect(messages(read())).toEqual(messages(buildSchema(SDL)));
    expect(messages(read())).toHaveLength(4);
  });

  it('knows which arguments have a default', () => {
    const query = read().getQueryType();
    const defaults = fieldOf(query, 'books').args.map(({ name, defaultValue }) => [
      name,
      defaultValue,
    ]);
    expect(Object.fromEntries(defaults)).toEqual({
      first: 20,
      filter: { state: 'DRAFT' },
      after: undefined,
    });
    expect(['books', 'find'].map((name) => needsArguments(fieldOf(query, name)))).toEqual([
      false,
      true,
    ]);
  });

  it('has closed types, and says where each is defined', () => {
    const book = read().getType('Book');
    expect([isOpen(book), book.extensions.locate()]).toEqual([false, place]);
    expect(fieldOf(book, 'state').extensions.locate().path).toBe(place.path);
  });

  it('takes no member of Object for a field or a type', () => {
    const schema = read();
    expect([schema.getType('constructor'), fieldOf(schema.getQueryType(), 'toString')]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

describe('SDL', () => {
  const schema = schemaOfFiles({
    'a.graphql':
      'extend type Query { user: User, loop(a: Loop = {}): Int }\nextend enum Role { GUEST }',
    'b.graphql': `type Query implements Node { role(is: Role! = 7): Role }
      enum Role { ADMIN } input Loop { a: Loop = {} } directive @cached(ttl: Int!) on FIELD`,
  });
  const query = schema.getQueryType();

  it('is merged in any order', () => {
    expect(
      schema
        .getType('Role')
        .getValues()
        .map(({ name }) => name),
    ).toEqual(['GUEST', 'ADMIN']);
    expect(query.extensions.locate().path).toBe('/app/b.graphql');
    expect(String(schema.getDirective('cached').args[0].type)).toBe('Int!');
  });

  it('leaves what it does not define open', () => {
    const user = fieldOf(query, 'user');
    expect([resultTypeOf(user), isOpen(getNamedType(user.type))]).toEqual([undefined, true]);
    expect(isOpen(schema.getType('Node'))).toBe(true);
    expect(objectTypesOf(schema, schema.getType('Node'))).toEqual([query]);
  });

  it('keeps a default that does not fit, or that holds itself, as one', () => {
    expect(fieldOf(query, 'role').args[0].defaultValue).toBe(UNKNOWN_DEFAULT);
    expect(fieldOf(query, 'loop').args[0].defaultValue).toEqual({ a: { a: UNKNOWN_DEFAULT } });
  });
});

describe('Ruby classes', () => {
  it('are open where something could not be read', () => {
    const { schema } = rubySchemaOf(
      RUBY.replace('implements Named\nend', 'implements Named\n  gem_fields\nend'),
    );
    expect(['Book', 'Shelf'].map((name) => isOpen(schema.getType(name)))).toEqual([false, true]);
  });

  it('have a default even where its value is unknown', () => {
    const { schema } = rubySchemaOf(
      RUBY.replace('default_value: 20', 'default_value: Settings.size'),
    );
    const [first] = fieldOf(schema.getQueryType(), 'books').args;
    expect([first.defaultValue, isRequiredArgument(first)]).toEqual([UNKNOWN_DEFAULT, false]);
  });

  it('are loaded only when a question reaches them', () => {
    const { schema, isLoaded } = rubySchemaOf(...RUBY.split(/^(?=class|module)/m));
    expect(String(fieldOf(schema.getQueryType(), 'books').type)).toBe('[Book!]!');
    expect(['BookType', 'ShelfType', 'Filter', 'State'].filter(isLoaded)).toEqual(['BookType']);
  });

  it('give the same answers in any order', () => {
    const source = `${RUBY}class UnusedType < GraphQL::Schema::Object\n  implements Named\nend\n`;
    const names = ['Unused', 'Book', 'Filter', 'State', 'Named', 'Missing'];
    const questions = [
      ...names.map((name) => (schema) => String(schema.getType(name))),
      ...names.map((name) => (schema) => String(schema.getCompositeType(name))),
      (schema) => Object.keys(schema.getTypeMap()).join(),
      (schema) => objectTypesOf(schema, schema.getType('Named')).join(),
      (schema) => String(fieldOf(schema.getQueryType(), 'find').type),
    ];
    const alone = questions.map((ask) => ask(rubySchemaOf(source).schema));
    const orders = fc.shuffledSubarray([...questions.keys()], { minLength: questions.length });
    const property = fc.property(orders, (order) => {
      const { schema } = rubySchemaOf(source);
      expect(order.map((index) => questions[index](schema))).toEqual(
        order.map((index) => alone[index]),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
