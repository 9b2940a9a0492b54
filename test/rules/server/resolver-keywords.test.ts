import rule from '../../../eslint-plugin/rules/server/resolver-keywords.js';
import { inResolver, inType, suggesting } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const resolver = (body, rest?, after = '') =>
  ruby(`class Keys < GraphQL::Schema::Resolver\n  ${body}\nend\n${after}`, rest);
const relay = (body, rest?, before = '') =>
  ruby(`${before}\nclass Save < GraphQL::Schema::RelayClassicMutation\n  ${body}\nend`, rest);
const mount = (options) => `class Query < GraphQL::Schema::Object\n  field ${options}\nend`;
const extension = (body) =>
  `class Wrap < GraphQL::Schema::FieldExtension\n  def resolve(object:, arguments:, **) = ${body}\nend`;
const OPTIONAL = 'argument :key, ID, required: false\n  ';
const defaults = (test) => suggesting(test, 'optional', 'addDefault', '(key:', '(key: nil');

testRule(rule, {
  valid: [
    inResolver(`${OPTIONAL}def resolve(key: nil) = 1`),
    inResolver(`${OPTIONAL}def resolve(**args) = 1`),
    inResolver(`${OPTIONAL}def resolve(args = {}) = 1`),
    inResolver(`${OPTIONAL}def resolve(...) = 1`),
    inResolver(`${OPTIONAL}def ready?(**args) = args.key?(:key)\n  def resolve(key:) = 1`),
    inResolver(`${OPTIONAL}def resolve_with_support(**) = 1\n  def resolve(key:) = 1`),
    inResolver('argument :key, ID, required: false, default_value: nil\n  def resolve(key:) = 1'),
    inResolver('argument :key, ID, required: :nullable\n  def resolve(key:) = 1'),
    inResolver('argument :key, ID, **options\n  def resolve(key:) = 1'),
    inResolver('def resolve(key:) = 1'),
    resolver('argument :a, ID, as: :key\n  def resolve(key:) = 1'),
    resolver(
      'argument :user_id, ID, loads: User\n  argument :tag_ids, [ID], loads: Tag\n  def resolve(user:, tags:) = 1',
    ),
    resolver(
      "argument 'fullPath', ID\n  argument :sortBy, ID\n  def resolve(full_path:, sortBy:) = 1",
    ),
    resolver('key_arguments\n  def resolve(key:) = 1'),
    resolver('def resolve(key:) = 1', {}, 'class One < Keys\n  argument :key, ID\nend'),
    resolver('def resolve(parent:) = 1', {}, mount(':a, resolver: Keys, extras: [:parent]')),
    resolver(
      'def resolve(key:) = 1',
      {},
      `${extension('yield(object, arguments.merge(key: 1))')}\n${mount(':a, resolver: Keys, extensions: [Wrap]')}`,
    ),
    resolver('argument :key, ID\n  resolve_method :run\n  def run(key:) = 1\n  def resolve = 1'),
    relay('def resolve = {}'),
    relay(
      'input_object_class In\n  def resolve(key:) = {}',
      {},
      'class In < GraphQL::Schema::InputObject\n  argument :key, ID\nend',
    ),
    inType('field :keys, KeyType.connection_type\n  def keys = 1'),
    inType('field(:keys, ID, hash_key: :k) { argument :a, ID }\n  def keys = 1'),
    inType('field(:keys, ID) { argument :a, ID }\n  private\n  def keys = 1'),
    inType('field :keys, ID, extensions: [Unseen]\n  def keys(a:) = 1'),
    inType('field :keys, ID\n  def keys(lookahead:) = 1'),
  ],
  invalid: [
    defaults(inResolver(`${OPTIONAL}def resolve(«key:») = 1`)),
    inResolver(`${OPTIONAL}def ready?(«key:», **) = true`, {
      errors: [{ messageId: 'optional', suggestions: [] }],
    }),
    inType('field :keys, ID\n  def keys(«scope») = 1', { errors: ['positional'] }),
    inType('field :keys, ID, connection: true\n  def keys(«first: nil», last: nil) = first', {
      errors: ['paging'],
    }),
    inResolver("argument :key, ID\n  def resolve(**args) = args[«'key'»]", { errors: ['key'] }),
    defaults(inType(`field :keys, ID do\n  ${OPTIONAL}end\n  def keys(«key:») = 1`)),
    defaults(relay(`${OPTIONAL}def resolve(«key:») = {}`)),
    inResolver('argument :key, ID\n  def «resolve» = 1', { errors: ['argument'] }),
    inResolver('extras [:parent]\n  def «resolve» = 1', { errors: ['extra'] }),
    inType('field :keys, ID, extras: [:lookahead]\n  def «keys» = 1', { errors: ['extra'] }),
    inType('field :keys, ID, resolver_method: :all\n  def all(«key:») = 1', {
      errors: ['unsupplied'],
    }),
    inType('field :keys, ID, connection: true\n  def keys(«first:») = 1', {
      errors: ['unsupplied'],
    }),
    resolver('argument :user_id, ID, loads: User\n  def «resolve»(«user_id:») = 1', {
      errors: ['argument', 'unsupplied'],
    }),
    resolver(
      'def resolve = 1',
      { errors: ['argument'] },
      'class One < Keys\n  argument :«key», ID\nend',
    ),
    resolver(
      'def resolve = 1',
      { errors: ['extra'] },
      mount(':«a», resolver: Keys, extras: [:parent]'),
    ),
    resolver(
      'def resolve(«key:») = 1',
      { errors: ['unsupplied'] },
      `${extension('yield(object, arguments)')}\n${mount(':a, resolver: Keys, extensions: [Wrap]')}`,
    ),
    relay(
      'include Keyed\n  def «resolve» = {}',
      { errors: ['argument'] },
      'module Keyed\n  def self.included(base) = base.argument(:key, ID)\nend',
    ),
  ],
});
