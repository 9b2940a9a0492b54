import rule from '../../../eslint-plugin/rules/server/nullable-payload-fields.js';
import { inMutation, suggesting } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const save = (result, value = 'false', options = '') =>
  inMutation(`field :item, ID, null: ${value}${options}\n  def resolve\n    ${result}\n  end`);
const loosens = (test, messageId = 'field') =>
  suggesting(test, messageId, 'makeNullable', 'false', 'true');
const holding = (type, value, options = [{ resources: true }]) =>
  ruby(
    `class Item < BaseObject; end\nclass Save < BaseMutation\n  field :item, ${type}, null: ${value}\nend`,
    { options },
  );

testRule(rule, {
  valid: [
    save('{ item: found }'),
    save('{ item: }'),
    save('{}', 'true'),
    save('{ **result }'),
    save('nil'),
    save('{ record: 1 }', 'false', ', hash_key: :record'),
    save('{}', 'false', ', fallback_value: 0'),
    inMutation('type ItemType\n  field :item, ID, null: false\n  def resolve = {}'),
    ruby(
      'class Save < BaseMutation\n  field :item, ID, null: false\n  def resolve = {}\nend\nclass More < Save\n  def resolve = super.merge(item: 1)\nend',
    ),
    holding('Item', 'false', []),
    holding('[Item]', 'false'),
    holding('Boolean', 'false'),
  ],
  invalid: [
    ...[
      '{ errors: [] }',
      'return { item: nil } if bad?\n    { item: 1 }',
      '{ item: ok? ? 1 : nil }',
      '{ **result, item: nil }',
    ].map((result) => loosens(save(result, '«false»'))),
    loosens(holding('Item', '«false»'), 'resource'),
    inMutation('field :errors, [String], null: false\n  def resolve = «{}»', {
      errors: ['result'],
    }),
    ruby(
      'class Base < BaseMutation\n  field :item, ID, null: false\nend\nclass Save < Base\n  def resolve = «{}»\nend',
      { errors: ['result'] },
    ),
  ],
});
