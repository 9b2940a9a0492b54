import rule from '../../../eslint-plugin/rules/server/no-duplicate-members.js';
import { inEnum, inMutation, inType } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const once = { errors: ['duplicate'] };
const withFieldClass = (body, second, rest?) =>
  ruby(
    `class Field < GraphQL::Schema::Field\n  ${body}\nend\nclass A < GraphQL::Schema::Object\n  field_class Field\n  field :a, ID\n  field ${second}\nend`,
    rest,
  );
const withConcern = (shared, own, rest?) =>
  ruby(
    `module Shared\n  extend ActiveSupport::Concern\n  included do\n    ${shared}\n  end\nend\nclass A < BaseObject\n  include Shared\n  ${own}\nend`,
    rest,
  );

testRule(rule, {
  valid: [
    inMutation('argument :a, ID\n  field :a, ID'),
    inType('field(:a, ID) { argument :c, ID }\n  field(:b, ID) { argument :c, ID }'),
    inType('if Feature.on?\n  field :a, ID\n  else\n  field :a, String\n  end'),
    inType('field :a_b, ID\n  field :a_b, ID, camelize: false'),
    inType('field :a, ID, staff: true\n  field :a, String'),
    ruby('class A < BaseObject\n  field :a, ID\nend\nclass B < A\n  field :a, String\nend'),
    withFieldClass('def visible?(context) = @staff', ':a, ID, staff: true'),
  ],
  invalid: [
    inType('field :a, ID\n  field :«a», String', {
      errors: [{ message: /field `a` is already defined on line 2/ }],
    }),
    inType('field :a_b, ID\n  field :«aB», ID', once),
    inType('global_id_field :id\n  field :«id», ID', once),
    inType('field :a, ID do\n    argument :b, ID\n    argument :«b», ID\n  end', once),
    inMutation('argument :a, ID\n  argument :«a», ID', once),
    inEnum("%w[A B].each { value _1 }\n  value '«B»'", once),
    withFieldClass('', ':«a», ID, staff: true', once),
    withFieldClass('def visible?(context) = @staff', ':«a», ID', once),
    withConcern('field :a, ID', 'field :«a», ID', once),
    withConcern('field :a, ID\n    field :«a», ID', '', once),
  ],
});
