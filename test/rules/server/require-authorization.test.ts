import rule from '../../../eslint-plugin/rules/server/require-authorization.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const type = (body, rest?, base = '') =>
  ruby(
    `class Root < GraphQL::Schema::Object\n  ${base}\nend\nclass ${rest?.errors ? '«Item»' : 'Item'} < Root\n  field :id, ID\n  ${body}\nend`,
    rest,
  );
const mutation = (
  body,
  errors?,
  base = '',
  name = errors?.[0] === 'mutation' ? '«Save»' : 'Save',
) =>
  ruby(
    `class Root < GraphQL::Schema::Mutation\n  ${base}\nend\nclass ${name} < Root\n  argument :id, ID\n  ${body}\nend`,
    errors && { errors },
  );
const CHECK = 'def self.authorized?(*) = allowed';
const MACHINERY = `def self.authorize(*) = nil\n  ${CHECK}\n  def authorize!(record) = record`;

testRule(rule, {
  valid: [
    type(CHECK),
    type('', {}, CHECK),
    type('authorize :read', {}, MACHINERY),
    type('guard', {}, `def self.guard = define_singleton_method(:authorized?) { true }`),
    type('needs :read', { options: [{ macros: ['needs'] }] }, 'def self.needs(*) = nil'),
    type('unknown_macro'),
    ruby('class Item < BaseObject\n  field :id, ID, authorize: :read\nend'),
    ruby('class QueryType < BaseObject\n  field :id, ID\nend'),
    ruby('class Items < GraphQL::Types::Relay::BaseConnection\n  field :size, ID\nend'),
    mutation('def authorized?(id:) = false\n  def resolve(id:) = {}'),
    mutation('def resolve(id:) = {}', undefined, 'def ready?(**) = signed_in?'),
    mutation('def resolve(id:) = Service.run(id, current_user)'),
    mutation(
      'authorize :edit\n  def resolve(id:) = find(id)\n  def find(id) = authorize!(id)',
      undefined,
      MACHINERY,
    ),
    ruby('class SignOut < BaseMutation\n  def resolve = {}\nend'),
  ],
  invalid: [
    type('', { errors: ['type'] }),
    type('', { errors: ['type'] }, MACHINERY),
    mutation('def resolve(id:) = Item.delete(id)', ['mutation']),
    mutation(
      '«authorize :edit»\n  def resolve(id:) = Service.run(id, current_user)',
      ['unchecked'],
      MACHINERY,
    ),
  ],
});
