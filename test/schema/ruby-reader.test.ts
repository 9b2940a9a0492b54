import { describe, expect, it } from 'vitest';
import { rubyParser } from '../../eslint-plugin/parsers/ruby.js';
import { fileContextOf } from '../../eslint-plugin/rules/file-context.js';
import { schemaIn } from '../../eslint-plugin/schema/index.js';
import { UNKNOWN } from '../../eslint-plugin/schema/prose.js';

function read(code, filename = 'app/graphql/file.rb') {
  const sourceCode = {
    text: code,
    ast: {},
    parserServices: rubyParser.parseForESLint(code).services,
  };
  const settings = { guiderail: { discover: false } };
  return schemaIn(
    fileContextOf({ cwd: '/', filename, physicalFilename: filename, settings, sourceCode }),
  );
}
const fieldWith = (rest) => read(`class A < BaseObject\n field :a, ${rest}\nend`).members[0];

describe('classes and modules', () => {
  it.each([
    ['class A < GraphQL::Schema::Object; end', 'object'],
    ['class A < GraphQL::Types::Relay::BaseConnection; end', 'object'],
    ['class A < ::Types::PhraseType; end', 'object'],
    ['class A < Types::BaseInputObject; end', 'input'],
    ['class A < RangeInputType[DateType]; end', 'input'],
    ['class A < SortEnum; end', 'enum'],
    ['class A < BaseUnion; end', 'union'],
    ['class A < BaseScalar; end', 'scalar'],
    ['class A < GraphQL::Schema::Directive; end', 'directive'],
    ['class A < GraphQL::Schema::RelayClassicMutation; end', 'mutation'],
    ['class A < Mutations::Phrases::Update; end', 'mutation'],
    ['class Mutations::A < Base; end', 'mutation'],
    ['class A < BaseResolver.single; end', 'resolver'],
    ['class Types::Subscriptions::A < Base; end', 'object'],
    ["class Types::A < Base; value 'B'; end", 'enum'],
    ['class A < Record; field :b, String, null: true; end', 'object'],
    ['class Shared < BaseEnum; end; class A < Shared; end', 'enum'],
    ['Class.new(BaseObject) { field :b, ID }', 'object'],
    ['module A; include Types::BaseInterface; end', 'interface'],
    ['module A; included { field :b, type: ID, null: true }; end', 'concern'],
    ['module A; def self.prepended(base) = base.argument(:b, ID); end', 'concern'],
  ])('%s is of kind %s', (code, kind) => {
    expect(read(code).types.at(-1)?.kind).toBe(kind);
  });

  it.each([
    'class A; field :b, String; end',
    'class A < Object; field :b, String; end',
    'class A < Thor; argument :b, type: :string, required: true; end',
    'class A < Blueprinter::Base; field :b, name: :c; end',
    'class A < GraphQL::Schema::Field; end',
    'class A < GraphQL::Pagination::Connection; end',
    'class Types::A < Exporter; field :b, String; end',
    'class Types::A < ActiveRecord::Base; field :b, String; end',
    'class Mutations::A < BaseService; def resolve; end; end',
    'module A; included { field :b, type: String }; end',
    'field :b, String, null: true',
  ])('%s is no GraphQL type', (code) => {
    expect(read(code)).toMatchObject({ types: [], members: [] });
  });

  it('takes a hint from folders under graphql/, and from none above', () => {
    const code = 'module Shop; class A < Base; end; end';
    expect(read(code, 'C:\\app\\graphql\\mutations\\a.rb').types[0].kind).toBe('mutation');
    expect(read(code, '/mutations/graphql/a.rb').types).toEqual([]);
  });
});

describe('descriptions', () => {
  it.each([
    ["'It\\'s a\\nb'", "It's a\\nb"],
    ['"a\\tb \\u00e9 \\u{1F600} \\#{c}"', 'a b é 😀 #{c}'],
    ['%Q[a #{b}]', `a ${UNKNOWN}`],
    ['"a #@b"', `a ${UNKNOWN}`],
    ["'a ' \"b \" \\\n 'c'", 'a b c'],
    ['"a \\\nb"', 'a b'],
    ["'a ' + b + ' c'", `a ${UNKNOWN} c`],
    ['<<~A.squish\n  a\n  b\nA', 'a\n  b'],
    ["<<~'A'\n  a #{b}\\n\nA", 'a #{b}\\n'],
    ["a ? 'b' : 'c'", UNKNOWN],
  ])('reads %j', (literal, text) => {
    expect(fieldWith(`ID, description: ${literal}`).description?.text).toBe(text);
  });

  it('prefers the block to the keyword, as graphql-ruby does', () => {
    expect(fieldWith("ID, description: 'a' do description 'b' end").description?.text).toBe('b');
  });
});

describe('type names', () => {
  it.each([
    ['GraphQL::INT_TYPE', 'Int'],
    ['Integer', 'Int'],
    ['[::Types::TimeType, { null: true }]', 'Time'],
    ["'[String!]'", 'String'],
    ['null: true do type Boolean end', 'Boolean'],
    ['Types::TimeType.connection_type', undefined],
    ["'Phrases', resolver: Phrases", undefined],
  ])('reads %s as %s', (expression, name) => {
    expect(fieldWith(expression).type).toBe(name);
  });
});
