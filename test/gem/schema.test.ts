// What `guiderail schema` prints, against the dump of the real gem.
import fc from 'fast-check';
import {
  buildSchema,
  lexicographicSortSchema,
  printSchema as printBuilt,
  validateSchema,
} from 'graphql';
import { expect, it } from 'vitest';
import { printSchema } from '../../eslint-plugin/graphql-ruby/sdl/print.js';
import { rubySchemaOf } from '../api-schema/support.js';
import { answersOf, objectType, server, withMutation } from './support.js';

const tidy = (sdl) =>
  printBuilt(lexicographicSortSchema(buildSchema(sdl))).replace(/ *"""[^]*?"""\n|\n(?=\n)/g, '');

function printed(source) {
  const { index } = rubySchemaOf(source);
  return printSchema(index.interpreter, index.schemas[0]);
}

const fieldsAfter = (statements) =>
  server(`names = %w[a b b c]\n${statements}\nnames.uniq.each { |name| field name, String }`);

it.each([
  ...[
    "names.delete('a')",
    "names.reject! { |name| name == 'b' }",
    "names.delete_if { |name| name == 'c' }",
    'names.map!(&:upcase)',
    'names.shift',
    "names.unshift('z')",
    'names.each { |name| break if name == \'b\'; field "first_#{name}", ID }',
    'def self.first_of(all) = all.each { |name| field "only_#{name}", ID; return }\nfirst_of names',
    "check = ->(name) { return name }\nfield check.call('d'), ID",
    "name = +'x'\nname << '_y'\nname.sub!('x', 'w')\nfield name, ID",
    'options = { extras: [], null: false }\noptions[:extras] += [:parent]\noptions.delete(:null)\nfield :e, ID, **options',
    "first, last = 'f', 'g'\n[1].each { first, last = last, first }\nfield first, ID",
  ].map(fieldsAfter),
  server(
    'field :a, String do\n  argument :b, Float, default_value: 4_294_967_295\n  argument :c, Integer, default_value: -0x10 + 2**4 - 0o7\nend',
  ),
  withMutation(
    'def self.generate_payload_type = super.tap { |type| type.graphql_name("#{graphql_name}Result") }\nfield :a, ID',
  ),
  withMutation(
    'def self.generate_input_type = super.tap { |type| type.argument(:token, ID) }\nargument :a, ID',
    'GraphQL::Schema::RelayClassicMutation',
  ),
  server('field :a, Unknown do\n  argument :b, ID\nend', objectType('Unknown', 'field :c, ID')),
])('prints what the gem does for %s', (source) => {
  const { sdl, gaps } = printed(source);
  expect(tidy(sdl)).toBe(tidy(answersOf(source, [{}])[0]));
  expect(gaps).toEqual([]);
});

// `Outside` is defined only where the gem runs, so that the reader must do without it.
const OUTSIDE = `module Outside
  def self.[](value) = value
  module Parts
    def self.included(type) = type.field(:extra, String)
  end
end
`;
const anyOf = fc.constantFrom;
const maybeHidden = (...values) =>
  anyOf(...values).chain((value) => anyOf(value, value, `Outside[${value}]`));
const fieldOf = (name) =>
  fc
    .tuple(
      maybeHidden('String', '[String]'),
      maybeHidden('true', 'false'),
      maybeHidden('Integer'),
      maybeHidden('true'),
      maybeHidden('3'),
    )
    .map(
      ([type, nullable, argument, required, initial]) =>
        `field(:${name}, ${type}, null: ${nullable}) { argument :size, ${argument}, required: ${required}, default_value: ${initial} }`,
    );
const servers = fc
  .record({
    promised: fieldOf('name'),
    kept: fieldOf('name'),
    other: anyOf(
      'include Outside::Parts',
      'Outside[%i[a b]].each { field _1, ID }',
      'field :c, Outside[Sort]',
    ),
    interfaces: maybeHidden('Named'),
    member: maybeHidden('Book'),
    values: maybeHidden('%w[NEW OLD]'),
    sort: maybeHidden("'NEW'"),
    root: maybeHidden('QueryType'),
  })
  .map(
    (parts) => `class Sort < GraphQL::Schema::Enum\n  ${parts.values}.each { value _1 }\nend
module Named\n  include GraphQL::Schema::Interface\n  ${parts.promised}\nend
module Owned\n  include GraphQL::Schema::Interface\n  field :owner, Named\nend
${objectType('Book', `implements ${parts.interfaces}\n${parts.kept}\n${parts.other}`)}
${objectType('Shelf', 'implements Owned\nfield :owner, Book')}
class Found < GraphQL::Schema::Union\n  possible_types ${parts.member}\nend
${objectType('QueryType', `field :shelf, Shelf\nfield(:find, Found) { argument :sort, Sort, default_value: ${parts.sort} }`)}
class Api < GraphQL::Schema\n  query ${parts.root}\n  def self.resolve_type(*) = Book\nend\n`,
  );

it('prints a valid schema wherever the real one is valid, and says what it could not read', () => {
  let valid = 0;
  const property = fc.property(servers, (source) => {
    const [real] = answersOf(OUTSIDE + source, [{}]);
    if (real.raised || validateSchema(buildSchema(real)).length > 0) return;
    valid++;
    const { sdl, gaps } = printed(source);
    expect(validateSchema(buildSchema(sdl))).toEqual([]);
    if (tidy(sdl) !== tidy(real)) expect(gaps).not.toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 60) });
  expect(valid).toBeGreaterThan(15);
});
