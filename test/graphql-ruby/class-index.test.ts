import { buildSchema, validateSchema } from 'graphql';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../../eslint-plugin/cli/run.js';
import { ROOT } from '../../scripts/docs/paths.js';
import { createProject } from '../support/project.js';

async function guiderail({ cwd }, ...args) {
  const result = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (result[name] += text) });
  const code = await run(args, {
    cwd: () => cwd,
    stdout: stream('stdout'),
    stderr: stream('stderr'),
  });
  return { ...result, code };
}

const SCHEMA = 'class ShopSchema < GraphQL::Schema\n  query Types::QueryType\nend';
const types = (code) => `module Types\n${code.replace(/^/gm, '  ')}\nend\n`;
const query = (body, before = '') =>
  types(`${before}\nclass QueryType < BaseObject\n${body.replace(/^/gm, '  ')}\nend`);
const server = (files) => ({
  Gemfile: "gem 'graphql'",
  'app/graphql/shop_schema.rb': SCHEMA,
  'app/graphql/types/base_object.rb': types('class BaseObject < GraphQL::Schema::Object\nend'),
  'app/graphql/types/item_type.rb': types(
    'class ItemType < BaseObject\n  field :id, ID, null: false\nend',
  ),
  ...files,
});
const QUERY = 'app/graphql/types/query_type.rb';

/** The printed schema on one line, without descriptions, once it has proved valid. */
async function print(files, ...args) {
  const { stdout, stderr } = await guiderail(createProject(files), 'schema', ...args);
  expect(validateSchema(buildSchema(stdout))).toEqual([]);
  const sdl = stdout
    .replace(/"""[^]*?"""/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\( | \)/g, (each) => each.trim());
  return { sdl, stdout, stderr };
}

describe('guiderail schema', () => {
  it("prints the guides' application as the gem does", async () => {
    const project = createProject({});
    cpSync(join(ROOT, 'docs/examples/graphql-api/app'), join(project.cwd, 'app'), {
      recursive: true,
    });
    const dump = readFileSync(join(ROOT, 'test/examples/ruby/fixtures/dump.graphql'), 'utf8');

    expect(await guiderail(project, 'schema')).toEqual({ stdout: dump, stderr: '', code: 0 });
  });

  it.each([
    ['field :page_2_url, String', 'page2Url: String'],
    ["field :a, String, null: false, default_value: ''", '{ a: String! }'],
    [
      'field(:a, ID) { argument :b, GraphQL::Types::BigInt, default_value: 3_000_000_000 }',
      'b: BigInt! = 3000000000',
    ],
    [
      '%w[categories addresses people].each { field _1.singularize, ID }',
      '{ address: ID category: ID person: ID }',
    ],
    [
      'def self.deep?(key) = Tree.top?(key) || deep?(Tree.parent(key))\nfield :a, ID if deep?(:a)\nfield :b, ID',
      '{ a: ID b: ID }',
    ],
    ['case Rails.env\nin "test" then field :a, ID\nend', '{ a: ID }'],
    ['field :_all_items, Integer, null: false', '_allItems: Int!'],
    ['field :is_new, Boolean, camelize: false', 'is_new: Boolean'],
    ['field :a, [[Float, null: true]]', 'a: [[Float]!]'],
    ["field :a, '[Types::ItemType]'", 'a: [Item!]'],
    ['field :a, -> { ItemType }', 'a: Item'],
    ['field :a, ItemType.to_non_null_type.to_list_type', 'a: [Item!]'],
    ['field(:a) { type GraphQL::Types::JSON }', 'a: JSON'],
    ['global_id_field :id', 'id: ID!'],
    ['field(:a, ID) { argument :b, ID }', 'a(b: ID!): ID'],
    ['field(:a, ID) { |f| f.argument :b, ID, required: :nullable }', 'a(b: ID): ID'],
    ["field(:a, ID) { argument :b, [String], default_value: ['c'] }", 'a(b: [String!]! = ["c"])'],
    ["field :a, ID, deprecation_reason: 'Gone'", 'a: ID @deprecated(reason: "Gone")'],
    ["field :a, ID, deprecated: { reason: 'Gone' }", 'a: ID @deprecated(reason: "Gone")'],
    [
      'field :a, ItemType.connection_type',
      'a(after: String before: String first: Int last: Int): ItemConnection',
    ],
    ['field :a, ItemType.connection_type', 'type ItemEdge { cursor: String! node: Item }'],
    ['field :a, ItemType.connection_type, connection: false', 'a: ItemConnection'],
    ['field :a, ItemType.collection_type', 'collection: [Item!]! metadata: CollectionMetadata!'],
    ['%i[a b].each { |name| field "#{name}_id", ID }', 'aId: ID bId: ID'],
    ['{ a: ID, b: Float }.each { |name, type| field name, type }', 'a: ID b: Float'],
    ['(1...3).each { field "a#{_1}", ID }', '{ a1: ID a2: ID }'],
    ["field name.split('::')[1..].join[0..-5].downcase, ID", '{ query: ID }'],
    ["field :a, Object.const_set('KeyType', Class.new(GraphQL::Schema::Scalar))", 'a: Key'],
    ['T.let(%i[a], T::Array[Symbol]).each { field _1, ID }', '{ a: ID }'],
    ['with_options(null: false) { field :a, ID }', 'a: ID!'],
    [
      'def self.id_field(name, **rest) = field(name, ID, **rest)\nid_field :a, null: false',
      'a: ID!',
    ],
    ['def self.secret(...) = field(...)\nsecret(:a, ID) { argument :b, ID }', 'a(b: ID!): ID'],
    ['field :a, ID if ENV["A"]\nfield :b, ID if false\nfield :c, ID', '{ a: ID c: ID }'],
  ])('reads %j as %s', async (body, expected) => {
    const { sdl, stderr } = await print(server({ [QUERY]: query(body) }));
    expect(sdl).toContain(expected);
    expect(stderr).toBe('');
  });

  it.each([
    [
      'the nearest constant',
      'field :a, Shelf::BoxType',
      "module Shelf\n  class ItemType < BaseObject\n    graphql_name 'Near'\n    field :id, ID\n  end\n  class BoxType < BaseObject\n    field :near, ItemType\n    field :far, ::Types::ItemType\n  end\nend",
      'type Box { far: Item near: Near }',
    ],
    [
      'an interface',
      'field :a, Book',
      'module Named\n  include GraphQL::Schema::Interface\n  field :name, String\nend\nclass Book < ItemType\n  implements Named\nend',
      'type Book implements Named { id: ID! name: String }',
    ],
    [
      'a concern within a concern',
      'include Outer',
      'module Inner\n  extend ActiveSupport::Concern\n  included { field :a, ID }\n  class_methods { def flag(name) = field(name, Boolean) }\nend\nmodule Outer\n  extend ActiveSupport::Concern\n  include Inner\n  included { flag :b }\nend',
      'type Query { a: ID b: Boolean }',
    ],
    [
      'a field class that changes options',
      'field_class Field\nfield :a_b, ID, null: false, secret: true',
      'class Field < GraphQL::Schema::Field\n  def initialize(*, secret: false, camelize: false, **options, &)\n    options[:null] = true if secret\n    super(*, camelize:, **options, &)\n  end\nend',
      '{ a_b: ID }',
    ],
    [
      'a field extension',
      'field :a, ID, extensions: [Search]',
      'class Search < GraphQL::Schema::FieldExtension\n  def apply = field.argument(:text, String)\nend',
      'a(text: String!): ID',
    ],
    [
      'a mount helper',
      'def self.mount(it) = field(it.graphql_name.underscore.to_sym, mutation: it)\nmount ItemSell',
      'class ItemSell < GraphQL::Schema::RelayClassicMutation\n  input_type\n  argument :id, ID\n  field :item, ItemType\nend',
      'input ItemSellInput { clientMutationId: String id: ID! } type ItemSellPayload { clientMutationId: String item: Item } type Query { itemSell(input: ItemSellInput!): ItemSellPayload }',
    ],
    [
      'a class that a method makes',
      'field :a, Key[Shop::Order]',
      'class Key < GraphQL::Schema::Scalar\n  def self.[](model) = Class.new(self) { graphql_name "#{model.name.gsub(/::/, "")}Key" }\nend',
      'a: ShopOrderKey',
    ],
    [
      "search_object's options",
      'field :a, resolver: Search',
      "class Order < GraphQL::Schema::Enum\n  value 'NEW', value: :newest\nend\nclass Search < GraphQL::Schema::Resolver\n  include SearchObject.module(:graphql)\n  type [ItemType], null: false\n  option :order, type: Order, default: :newest\n  option(:max_price, type: types.Int) { |scope| scope }\nend",
      'a(maxPrice: Int, order: Order = NEW): [Item!]!',
    ],
  ])('follows %s', async (_, body, before, expected) => {
    const { sdl, stderr } = await print(server({ [QUERY]: query(body, before) }));
    expect(sdl).toContain(expected);
    expect(stderr).toBe('');
  });

  it("takes enum values from a model's constant and from a Rails enum", async () => {
    const { sdl } = await print(
      server({
        'app/models/api_order.rb':
          'class APIOrder < ApplicationRecord\n  SIZES = %w[s m].freeze\n  enum :state, { open: 0 }\nend',
        [QUERY]: query(
          'field :a, Kind',
          'class Kind < GraphQL::Schema::Enum\n  APIOrder::SIZES.each { value _1.upcase }\n  APIOrder.states.each_key { |key| value key }\nend',
        ),
      }),
    );
    expect(sdl).toContain('enum Kind { M S open }');
  });

  it.each([
    ['Order.states.keys', 'enum size: [:s], state: %i[open paid], _prefix: true'],
    ['Order.states.keys', 'enum :state, open: 0, paid: 1'],
    ['Order.categories.keys', 'enum :category, KINDS.index_with(&:to_s), validate: true'],
    ['Order.states.each_key.to_a', 'enum state: KINDS.zip(KINDS).to_h'],
    ['Order::ALL.first(2)', "ALL = [OPEN = 'open', PAID = 'paid', 'lost']"],
    ['Order::ALL.to_a.map(&:parameterize) & Order::KINDS', "ALL = Set['Open', 'Paid', 'Lost']"],
    ['Order.stages.keys', 'include Staged'],
    ['Order::STAGES + Order.stages.keys - %w[s]', 'include Staged'],
    ['Order.stage_names', 'include Staged'],
    ['Order.state.values', 'enumerize :state, in: %i[open paid]'],
    ["Order.defined_enums['state'].keys", 'enum state: { open: 0, paid: 1 }'],
    ['Order.names', 'def self.names = KINDS.map(&:to_s)'],
    ['Order.names', 'class << self\n    def names = states.keys\n  end\n  enum state: KINDS'],
  ])('takes enum values from %s, with %j', async (list, body) => {
    const { sdl, stderr } = await print(
      server({
        'app/models/order.rb': `class Order < ApplicationRecord\n  KINDS = %i[open paid].freeze\n  ${body}\nend`,
        'app/models/concerns/staged.rb':
          'module Staged\n  extend ActiveSupport::Concern\n  STAGES = %w[s].freeze\n  included do\n    enum stage: %i[open paid]\n  end\n  class_methods do\n    def stage_names = stages.keys\n  end\nend',
        [QUERY]: query(
          'field :a, Kind',
          `class Kind < GraphQL::Schema::Enum\n  (${list}).each { value _1 }\nend`,
        ),
      }),
    );
    expect([sdl, stderr]).toEqual([expect.stringContaining('enum Kind { open paid }'), '']);
  });

  it.each([
    ['Order.names', 'def self.names = @names ||= []'],
    ['Order.names', 'def self.names = Array(@names) + [:open]\n  @names = [:paid]'],
    ['Order.names', 'def self.names = pluck(:name)'],
    ['Order::NAMES', 'NAMES = [:open]\n  NAMES << :paid'],
    ['names = [:open]; Order.trim(names); names', ''],
    ['names = [:open]; names.fill(:paid); names', ''],
    ['names = [:open, :paid]; names.delete(:paid) if ENV["A"]; names', ''],
    ['count = 0; names = []; names << "a#{count += 1}" while count < 3; names', ''],
  ])('says that it cannot tell %s, with %j', async (list, body) => {
    const { stderr } = await print(
      server({
        'app/models/order.rb': `class Order < ApplicationRecord\n  ${body}\nend`,
        [QUERY]: query(
          'field :a, Kind',
          `class Kind < GraphQL::Schema::Enum\n  (${list}).each { value _1 }\nend`,
        ),
      }),
    );
    expect(stderr).toContain('the name of a value is computed');
  });

  it('reads root types that are given in a block', async () => {
    const schema = SCHEMA.replace('Types::QueryType', '{ Types::QueryType }');
    const { sdl } = await print(
      server({ 'app/graphql/shop_schema.rb': schema, [QUERY]: query('field :a, ID') }),
    );
    expect(sdl).toBe('type Query { a: ID } ');
  });

  it('finds a server outside the usual folders, with what an engine adds, and without specs', async () => {
    const { sdl } = await print({
      'shop.gemspec': 'spec.add_dependency "graphql"',
      'lib/api/all.rb': `module Types; class QueryType < GraphQL::Schema::Object; end; end\n${SCHEMA}`,
      'blog/lib/engine.rb': 'initializer "blog" do\n  Types::QueryType.field :posts, [ID]\nend',
      'spec/extra.rb': 'Types::QueryType.field :fake, ID',
    });
    expect(sdl).toBe('type Query { posts: [ID!] } ');
  });

  it('keeps any text of a description', async () => {
    const body = 'field :a, ID, <<~TEXT\n  Größe """ \\\\\n    😀"\nTEXT\nfield :b, ID, "bell \\a"';
    const { stdout } = await print(server({ [QUERY]: query(body) }));
    const { a, b } = buildSchema(stdout).getQueryType().getFields();
    expect([a.description, b.description]).toEqual(['Größe """ \\\n  😀"', 'bell \x07']);
  });

  it.each([
    [
      'a file that does not parse',
      'class Odd < BaseObject\n  field :b, ID,\n  def',
      'odd: Unknown',
      /odd\.rb:\d+: the file does not parse/,
    ],
    [
      'a cycle of superclasses',
      'class Odd < OtherType\n  field :b, ID\nend\nclass OtherType < Odd\nend',
      'item: Item',
      /odd\.rb:2: its superclasses form a cycle/,
    ],
    [
      'an unknown macro',
      'class Odd < BaseObject\n  field :b, ID\n  price_fields\nend',
      'type Odd { b: ID }',
      /odd\.rb:4: `price_fields` is not defined/,
    ],
    [
      'a loop over unknown values',
      'class Odd < BaseObject\n  Role.all.each { |role| field role.name, ID }\nend',
      'type Odd { _unknown: Unknown }',
      /odd\.rb:3: the name of a field is computed/,
    ],
    [
      'an enum without known values',
      'class Odd < GraphQL::Schema::Enum\n  Role.all.each { value _1 }\nend',
      'scalar Odd',
      /odd\.rb:3: the name of a value/,
    ],
    [
      'endless recursion',
      'class Odd < BaseObject\n  field :b, ID\n  def self.go = [1, 2].each { go }\n  go\nend',
      'type Odd { b: ID }',
      /too long to follow/,
    ],
    [
      'a string that doubles',
      'class Odd < BaseObject\n  field :b, ID\n  def self.go(text) = go(text + text)\n  go "a"\nend',
      'type Odd { b: ID }',
      /too long to follow/,
    ],
    [
      'a statement without end',
      'class Odd < BaseObject\n  def self.go = go\n  go\n  field :b, ID\nend',
      'type Odd { b: ID }',
      /odd\.rb:4: this statement is too long/,
    ],
    [
      'a helper that declares fields as it recurses',
      'class Odd < BaseObject\n  def self.go(name)\n    field name, ID\n    go("#{name}b") if Tree.has?(name)\n  end\n  go :b\nend',
      'b: ID bb: ID',
      /`go` calls itself under a condition/,
    ],
    [
      'a factory without end',
      'class Odd < BaseObject\n  def self.page(name) = Class.new(BaseObject) { graphql_name name; field :b, -> { Odd.page("#{name}b") } }\n  field :b, page("P")\nend',
      'type Odd { b: P }',
      /odd\.rb:3: this makes classes without end/,
    ],
    [
      'a name that two types have',
      "class Odd < BaseObject\n  field :b, Twin\nend\nclass Twin < BaseObject\n  graphql_name 'Item'\n  field :c, ID\nend",
      'b: Item',
      /odd\.rb:5: another type is named `Item`/,
    ],
    [
      'an enum value that SDL cannot spell',
      "class Odd < GraphQL::Schema::Enum\n  value 'true'\n  value 'B'\nend",
      'enum Odd { B }',
      /no enum value `true`/,
    ],
    ['a missing class', '', 'odd: Unknown', /query_type\.rb:5: the type of `Query\.odd`/],
  ])('loses only one type to %s', async (_, code, expected, warning) => {
    const files = {
      'app/graphql/types/odd.rb': types(code),
      [QUERY]: query('field :item, ItemType\nfield :odd, Odd'),
    };
    const { sdl, stderr } = await print(server(files));
    expect(sdl).toContain(expected);
    expect(sdl).toContain('type Item { id: ID! }');
    expect(stderr).toMatch(warning);
  });

  it('asks which of several schemas to print', async () => {
    const files = server({
      [QUERY]: query('field :a, ID'),
      'app/graphql/admin/schema.rb':
        'module Admin\n  class Schema < ShopSchema\n    query Types::ItemType\n  end\nend',
    });
    const project = createProject(files);
    expect(await guiderail(project, 'schema')).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/--schema.*ShopSchema, Admin::Schema/),
    });
    expect((await guiderail(project, 'schema', '--schema', 'Other')).stderr).toMatch(
      /no schema class Other/,
    );
    expect((await print(files, '--schema', 'ShopSchema')).sdl).toContain('type Query');
    expect((await print(files, 'app/graphql/admin')).sdl).toContain('schema { query: Item }');
  });

  it('says when there is no schema or no folder', async () => {
    const project = createProject({ 'src/a.js': '' });
    expect(await guiderail(project, 'schema')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('No graphql-ruby schema'),
    });
    expect(await guiderail(project, 'schema', 'api')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no folder'),
    });
  });

  it("names a schema's file that does not parse, and a file that is not UTF-8", async () => {
    const project = createProject(
      server({ [QUERY]: Buffer.from(query("field :a, ID, 'Größe'"), 'latin1') }),
    );
    expect((await guiderail(project, 'schema')).stderr).toMatch(
      /query_type\.rb:1: the file is not UTF-8/,
    );
    project.write('app/graphql/shop_schema.rb', `${SCHEMA}\nend`);
    expect(await guiderail(project, 'schema')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/shop_schema\.rb:4: .*does not parse/),
    });
  });

  it('shows in guiderail doctor', async () => {
    const project = createProject(server({ [QUERY]: query('field :a, ItemType\nmore_fields') }));
    expect((await guiderail(project, 'doctor')).stdout).toContain(
      'ShopSchema (app/graphql/shop_schema.rb): 2 types, 1 not fully read',
    );
  });
});

describe('the operation rules', () => {
  const SELL = 'app/graphql/mutations/sell.rb';
  const sell = (field) =>
    `class Mutations::Sell < GraphQL::Schema::Mutation\n  field :ok, Boolean\n  ${field}\nend`;
  const shop = (field, prefix = '') =>
    Object.fromEntries(
      Object.entries(
        server({
          'app/graphql/shop_schema.rb': SCHEMA.replace(
            'end',
            '  mutation Types::MutationType\nend',
          ),
          'app/graphql/types/mutation_type.rb': types(
            'class MutationType < BaseObject\n  field :sell, mutation: Mutations::Sell\nend',
          ),
          [QUERY]: query('field :a, ID'),
          [SELL]: sell(field),
        }),
      ).map(([name, text]) => [prefix + name, text]),
    );
  const OPERATION = { 'web/sell.graphql': 'mutation Sell { sell { ok } }' };
  const fixed = (project) => project.fix('web/sell.graphql');

  it('prefer the classes to a dump, and see an edit in the next lint', () => {
    const dump =
      'type Query { a: ID } type Mutation { sell: P } type P { ok: Boolean errors: [String] }';
    const project = createProject({
      ...shop('field :user_errors, [String]'),
      ...OPERATION,
      'schema.graphql': dump,
    });
    expect(fixed(project)).toContain('ok userErrors');
    project.write(SELL, sell('field :problems, [String]'));
    expect(fixed(project)).toContain('ok problems');
    project.write(SELL, sell(''));
    expect(project.rulesRaisedBy('web/sell.graphql')).toEqual([]);
  });

  it('find a server beside the client', () => {
    expect(
      fixed(createProject({ ...shop('field :problems, [String]', 'apps/api/'), ...OPERATION })),
    ).toContain('problems');
  });

  it('take a folder of classes from the setting', () => {
    const files = { ...shop('field :problems, [String]', 'far/away/api/'), ...OPERATION };
    expect(fixed(createProject(files))).not.toContain('problems');
    expect(fixed(createProject(files, { schema: 'far/away/api/app/graphql' }))).toContain(
      'problems',
    );
  });

  it('pick the schema that fits the document', () => {
    const other = 'class AdminSchema < GraphQL::Schema\n  query Types::ItemType\nend';
    const files = {
      ...shop('field :problems, [String]'),
      ...OPERATION,
      'app/graphql/admin_schema.rb': other,
    };
    expect(fixed(createProject(files))).toContain('problems');
    expect(fixed(createProject(files, { schema: 'app/graphql' }))).toContain('problems');
  });

  describe('know the type of a fragment that no field has led to', () => {
    const BOOK = 'app/graphql/types/book_type.rb';
    const book = (body) => types(`class BookType < BaseObject\n  ${body}\n  field :id, ID\nend`);
    const base = (body) => types(`class BaseObject < GraphQL::Schema::Object\n  ${body}\nend`);
    const BASE = 'app/graphql/types/base_object.rb';
    const library = (files) =>
      createProject(
        server({
          [QUERY]: query('field :books, BookType.connection_type'),
          [BOOK]: book('field :sequel, BookType'),
          ...files,
        }),
        {},
        'all',
      );
    const raised = (project, type, selection = 'sequel { __typename }') =>
      project.rulesRaisedBy('web/f.fragment.graphql', `fragment F on ${type} { ${selection} }`);

    it.each([
      ['its class', 'Book', {}],
      ['graphql_name', 'Tome', { [BOOK]: book('graphql_name "Tome"\n  field :sequel, BookType') }],
      [
        'a base class',
        'ShopBook',
        { [BASE]: base('def self.default_graphql_name = "Shop#{super}"') },
      ],
      [
        'a constant',
        'Tome',
        { [BOOK]: book('NAME = "Tome"\n  graphql_name NAME\n  field :sequel, BookType') },
      ],
      [
        'a class outside the GraphQL folder',
        'Book',
        { [BOOK]: '', 'lib/types/book_type.rb': book('field :sequel, BookType') },
      ],
    ])('named by %s', (_, type, files) => {
      expect(raised(library(files), type)).toContain('select-id');
    });

    it.each([
      ['BookConnection', 'nodes { __typename }'],
      ['BookEdge', 'node { __typename }'],
    ])('generated as %s', (type, selection) => {
      expect(raised(library({}), type, selection)).toContain('select-id');
    });

    it('and not a client-side type', () => {
      expect(raised(library({}), 'LocalBook')).not.toContain('select-id');
    });
  });

  it("read a gem's helper that the setting names", () => {
    const files = { ...shop('cached_field :problems, [String]'), ...OPERATION };
    expect(fixed(createProject(files))).not.toContain('problems');
    expect(fixed(createProject(files, { rubyHelpers: { cached_field: 'field' } }))).toContain(
      'problems',
    );
  });
});

describe('the schema rules', () => {
  const FILE = 'app/graphql/types/linted.rb';
  const findings = (rule, files, text, preset = 'all') =>
    createProject(server({ [FILE]: 'class Stale; end', ...files }), {}, preset)
      .lint(FILE, types(text))
      .filter(({ ruleId }) => ruleId === `guiderail/${rule}`)
      .map(({ line }) => line);
  const other = (code) => ({ 'app/graphql/types/other.rb': types(code) });

  it('ask a resolver for its description, in `all` only', () => {
    const files = other(
      "class Plain < GraphQL::Schema::Resolver\nend\nclass Told < Plain\n  description 'Items'\nend\nclass Heir < Told\nend",
    );
    const text =
      'class Shop < BaseObject\n  field :a, resolver: Plain\n  field :b, resolver: Heir\n  field :c, resolver: Unseen\n  field :d, resolver: Unseen.single\nend';
    expect(findings('require-description', files, text)).toEqual([3]);
    expect(findings('require-description', files, text, 'strict')).toEqual([]);
  });

  it('judge what helpers and loops declare', () => {
    const files = other(
      'class Parent < BaseObject\n  def self.flag(name, **rest) = field(name, Boolean, **rest)\nend',
    );
    const text =
      "class Shop < Parent\n  flag :a\n  flag :b, description: 'B'\n  global_id_field :id\n  %i[c d].each { field _1, ID }\nend";
    expect(findings('require-description', files, text)).toEqual([3, 5, 6]);
    expect(
      findings(
        'enum-style',
        {},
        "class SizeEnum < GraphQL::Schema::Enum\n  graphql_name 'Size'\n  %w[s M].each { value _1 }\nend",
      ),
    ).toEqual([4]);
  });

  it('use the name that a base class assigns', () => {
    const base = (body) => other(`class Root < GraphQL::Schema::Enum\n  ${body}\nend`);
    const text = "class SizeEnum < Root\n  value 'S'\nend";
    expect(
      findings('enum-style', base(''), `${text}\nSizeEnum.prepend_mod`, 'recommended'),
    ).toEqual([2]);
    expect(
      findings(
        'enum-style',
        base("def self.default_graphql_name = super.delete_suffix('Enum')"),
        text,
        'recommended',
      ),
    ).toEqual([]);
  });

  it('count a limit that a controller passes', () => {
    const name = 'app/graphql/shop_schema.rb';
    const project = createProject(server({ [QUERY]: query('field :a, ID') }), {}, 'all');
    expect(project.rulesRaisedBy(name)).toEqual(['schema-limits']);
    project.write(
      'app/controllers/api.rb',
      'ShopSchema.execute(text, max_depth: 9, max_complexity: 99)',
    );
    expect(project.rulesRaisedBy(name)).toEqual([]);
  });

  it.each([
    ['1.12.24', []],
    ['1.13.0', [4]],
  ])("know whether graphql-ruby %s lets a class redefine a concern's field", (version, lines) => {
    const files = {
      ...other('module Shared\n  def self.included(base) = base.field(:a, ID)\nend'),
      'Gemfile.lock': `    graphql (${version})`,
    };
    expect(
      findings(
        'no-duplicate-members',
        files,
        'class Shop < BaseObject\n  include Shared\n  field :a, ID\nend',
      ),
    ).toEqual(lines);
  });

  it('find the method of a field in a concern', () => {
    const files = other('module Listing\n  def items(lookahead:) = []\nend');
    expect(
      findings(
        'lookahead-extras',
        files,
        'class Shop < BaseObject\n  include Listing\n  field :items, [ID]\nend',
      ),
    ).toEqual([4]);
  });
});
