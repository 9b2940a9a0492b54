// Each case runs on the real gem. A rule must report it exactly if the gem does not give the value `ok`.
import { describe, expect, it } from 'vitest';
import {
  answersOf,
  findingsOf,
  objectType,
  server,
  VERSION,
  withMutation,
  withResolver,
} from './support.js';

const BUG = true;
const FINE = false;

const KEY = objectType('KeyType', 'field :name, String');
const KEYS = "[{ name: 'ok' }]";
const PAGE = '{ it(first: 1) { nodes { name } } }';
const SAVE = 'mutation { it { state } }';

const field = (block, method) => server(`field :it, String do\n  ${block}\nend\n${method}`);
const resolver = (body, mount?) => withResolver(`type String, null: true\n${body}`, mount);
const connection = (block, method) =>
  server(`field :it, KeyType.connection_type do\n  ${block}\nend\n${method}`, KEY);
const item = (body, value = "{ name: 'ok' }") =>
  server(`field :it, ItemType\ndef it = ${value}`, objectType('ItemType', body));
const guard = (body) => resolver(`def ready?\n  ${body}\nend\ndef resolve = 'ok'`);
const extension = (body, base = '') =>
  server(
    "field :it, String, extensions: [Timer]\ndef it = 'ok'",
    `class Base < GraphQL::Schema::FieldExtension\n${base}\nend\nclass Timer < Base\n${body}\nend\n`,
  );
const resolving = (statement) =>
  `def resolve(object:, arguments:, **)\n${statement}\nyield(object, arguments)\nend`;
const OPTIONAL = 'argument :name, String, required: false';

const CASES = {
  'resolver-keywords': [
    [
      'a `first` of a list',
      BUG,
      field('argument :first, Integer', "def it = 'ok'"),
      '{ it(first: 1) }',
    ],
    [
      'an optional `last` of a resolver',
      BUG,
      resolver("argument :last, Integer, required: false\ndef resolve(last:) = 'ok'"),
    ],
    ['the `first` of a connection', FINE, connection('', `def it = ${KEYS}`), PAGE],
    [
      'a page keyword that is read',
      BUG,
      connection('', `def it(first: nil) = first ? ${KEYS} : []`),
      PAGE,
    ],
    [
      'a page key that is read',
      BUG,
      connection('', `def it(**args) = args[:first] ? ${KEYS} : []`),
      PAGE,
    ],
    ['a page keyword that is not read', FINE, connection('', `def it(first: nil) = ${KEYS}`), PAGE],
    [
      'two positional parameters',
      BUG,
      field('argument :a, ID', "def it(a, b) = 'ok'"),
      '{ it(a: 1) }',
    ],
    [
      'a positional parameter beside keywords',
      BUG,
      field('argument :a, ID', "def it(scope, a:) = 'ok'"),
      '{ it(a: 1) }',
    ],
    ['a positional parameter and no argument', BUG, field('', "def it(scope) = 'ok'")],
    [
      'one hash for a required argument',
      FINE,
      resolver("argument :a, ID\ndef resolve(args) = 'ok'"),
      '{ it(a: 1) }',
    ],
    [
      'one hash for a default',
      FINE,
      resolver(`${OPTIONAL}, default_value: 'ok'\ndef resolve(args) = args[:name]`),
    ],
    [
      'one hash for an extra of the field',
      FINE,
      resolver("def resolve(args) = 'ok'", ', extras: [:parent]'),
    ],
    [
      "a type's signature for `authorized?`",
      BUG,
      resolver("def authorized?(object, context) = true\ndef resolve = 'ok'"),
    ],
    [
      'a string name with a digit',
      FINE,
      field("argument 'line_1', String", 'def it(line1:) = line1'),
      '{ it(line1: "ok") }',
    ],
    [
      'a symbol name with a digit',
      BUG,
      field('argument :line_1, String', 'def it(line1: nil) = line1'),
      '{ it(line1: "ok") }',
    ],
    ['a string key', BUG, field(OPTIONAL, "def it(**args) = args['name']"), '{ it(name: "ok") }'],
    [
      'a string key after a conversion',
      FINE,
      field(OPTIONAL, "def it(**args)\n args.transform_keys!(&:to_s)\n args['name']\nend"),
      '{ it(name: "ok") }',
    ],
    [
      'a key in camel case',
      BUG,
      field('argument :full_name, String', 'def it(**args) = args[:fullName]'),
      '{ it(fullName: "ok") }',
    ],
    [
      'a key that `as:` renames',
      BUG,
      field(`${OPTIONAL}, as: :title`, 'def it(**args) = args[:name]'),
      '{ it(name: "ok") }',
    ],
    [
      'a validator that demands the argument',
      FINE,
      resolver(`${OPTIONAL}\nvalidates required: { one_of: [:name] }\ndef resolve(name:) = name`),
      '{ it(name: "ok") }',
    ],
    [
      'a validator that accepts another',
      BUG,
      resolver(
        `${OPTIONAL}\nargument :id, ID, required: false\nvalidates required: { one_of: [:name, :id] }\ndef resolve(name:, id: nil) = 'ok'`,
      ),
      '{ it(id: 1) }',
    ],
  ],
  'ready-returns': [
    ['a guard with `case`', BUG, guard("case context[:role]\nwhen :banned then raise 'no'\nend")],
    ['a guard with `and`', BUG, guard("context[:banned] and raise 'no'")],
    ['a guard with `or`', FINE, guard("!context[:banned] or raise 'no'")],
    [
      'a guard after a way in',
      FINE,
      guard("return true unless context[:guest]\nraise 'no' unless context[:user]"),
    ],
    [
      "a guard in a type's class method",
      BUG,
      item(
        "field :name, String\ndef self.authorized?(object, context)\n  raise 'no' if context[:banned]\nend",
      ),
      '{ it { name } }',
    ],
    [
      "a type's class method that answers",
      FINE,
      item(
        'field :name, String\ndef self.authorized?(object, context) = super && !context[:banned]',
      ),
      '{ it { name } }',
    ],
  ],
  'nullable-payload-fields': [
    [
      'an early payload of `ready?`',
      BUG,
      withMutation(
        "field :key, String, null: false\nfield :state, String\ndef ready? = [false, { state: 'ok' }]",
      ),
      'mutation { it { key state } }',
    ],
    [
      'an early payload that is inherited',
      BUG,
      withMutation(
        'field :key, String, null: false',
        'Base',
        "class Base < GraphQL::Schema::Mutation\n field :state, String\n def authorized?\n  return false, { state: 'ok' } unless context[:user]\n  true\n end\nend\n",
      ),
      'mutation { it { key state } }',
    ],
    [
      'a whole early payload',
      FINE,
      withMutation("field :state, String, null: false\ndef ready? = [false, { state: 'ok' }]"),
      SAVE,
    ],
    [
      'a key in another case',
      BUG,
      withMutation("field :newState, String, null: false\ndef resolve = { new_state: 'ok' }"),
      'mutation { it { newState } }',
    ],
    [
      'a string key',
      FINE,
      withMutation("field :state, String, null: false\ndef resolve = { 'state' => 'ok' }"),
      SAVE,
    ],
  ],
  'no-duplicate-members': [
    [
      'an argument that the connection has',
      BUG,
      connection('argument :first, Integer, required: false', `def it = ${KEYS}`),
      PAGE,
    ],
    [
      'an argument that the resolver has',
      VERSION.startsWith('1.'),
      resolver(`${OPTIONAL}\ndef resolve(name:) = name`, ` do\n ${OPTIONAL}\nend`),
      '{ it(name: "ok") }',
    ],
    [
      'a list with a name twice',
      BUG,
      server("%i[it it].each { |name| field name, String }\ndef it = 'ok'"),
    ],
    [
      'a list after `uniq!`',
      FINE,
      server(
        "names = %i[it it]\nnames.uniq!\nnames.each { |name| field name, String }\ndef it = 'ok'",
      ),
    ],
    [
      'a loop with `break`',
      FINE,
      server("%i[it it].each do |name|\n field name, String\n break\nend\ndef it = 'ok'"),
    ],
    [
      'a field that was taken out',
      FINE,
      server("field :it, ID\nown_fields.delete('it')\nfield :it, String\ndef it = 'ok'"),
    ],
  ],
  'no-ignored-method': [
    [
      'a field named like a method of every type',
      BUG,
      item('field :hash, String, method: :name'),
      '{ it { hash } }',
    ],
    [
      'the same with `resolver_method:`',
      FINE,
      item("field :hash, String, resolver_method: :name\ndef name = 'ok'"),
      '{ it { hash } }',
    ],
    [
      'a method for a payload field',
      BUG,
      withMutation("field :state, String\ndef state = 'ok'\ndef resolve = {}"),
      SAVE,
    ],
    [
      '`resolver_method:` on a payload field',
      BUG,
      withMutation(
        "field :state, String, resolver_method: :pick\ndef pick = 'ok'\ndef resolve = {}",
      ),
      SAVE,
    ],
    [
      'a helper of `resolve`',
      FINE,
      withMutation("field :state, String\ndef state = 'ok'\ndef resolve = { state: state }"),
      SAVE,
    ],
    [
      'a method in the singular',
      BUG,
      item("field :titles, String\ndef title = 'ok'"),
      '{ it { titles } }',
    ],
    [
      'a method with a question mark',
      BUG,
      item("field :open, String\ndef open? = 'ok'"),
      '{ it { open } }',
    ],
    [
      'a method that a helper defines',
      FINE,
      item(
        'def self.lower(name, **options)\n field name, String, **options\n define_method(name) { object[options[:method]].downcase }\nend\nlower :title, method: :name',
      ),
      '{ it { title } }',
    ],
  ],
  'no-extension-state': [
    ['an extension under a base class', BUG, extension(resolving('@start = 1'))],
    [
      'an extension with `initialize`',
      BUG,
      extension(resolving('@start = 1'), 'def initialize(**) = super'),
    ],
    ['a helper that remembers', BUG, extension(`${resolving('seen')}\ndef seen = (@seen ||= [])`)],
    [
      'a variable that `apply` has set',
      FINE,
      extension(resolving('@limit ||= 2'), 'def apply = (@limit = 1)'),
    ],
    [
      'a helper that `apply` has called',
      FINE,
      extension(`${resolving('seen')}\ndef seen = (@seen ||= [])\ndef apply = seen`),
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (rule, cases) => {
  it.each(cases.map(([name, isBug, source, query = '{ it }']) => ({ name, isBug, source, query })))(
    'agrees with the gem on $name',
    ({ isBug, source, query }) => {
      const [answer] = answersOf(source, [{ query }]);
      expect(JSON.stringify(answer.data ?? null).includes('"ok"'), JSON.stringify(answer)).toBe(
        !isBug,
      );
      expect(findingsOf(rule, source, 'essential').length > 0).toBe(isBug);
    },
  );
});
