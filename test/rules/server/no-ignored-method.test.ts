import rule from '../../../eslint-plugin/rules/server/no-ignored-method.js';
import { inType } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inType('field :keys, ID\n  def keys = 1'),
    inType(
      'field :keys, resolver: Keys\n  field :size, ID\n  def keys = 1\n  def size = keys.size',
    ),
    inType('field :keys, resolver: Keys\n  field :all, ID, resolver_method: :keys\n  def keys = 1'),
    inType('field :open, ID, method: :open?'),
    inType('field :open, ID, method: :open?\n  def open = !!object.open?'),
    inType('field :open, ID, method: :open\n  def open = 1'),
    inType('field :old, ID, method: :title\n  field :title, ID\n  def title = 1'),
    inType('field :keys, ID, method: :all, **options\n  def keys = 1'),
    ruby(
      'class A < BaseObject\n  field :keys, resolver: Keys\n  def keys = 1\nend\nclass B < A\n  field :keys, ID\nend',
    ),
    ruby(
      'class Keys < BaseResolver\n  def resolve = object.send(field.method_sym)\nend\nclass A < BaseObject\n  field :keys, resolver: Keys, method: :all\nend',
    ),
  ],
  invalid: [
    inType('field :keys, resolver: Keys\n  def «keys» = 1', { errors: ['resolver'] }),
    inType('field :keys, resolver: Keys, «method: :all»', { errors: ['optionBesideResolver'] }),
    inType('field :keys, ID, resolver_method: :all\n  def all = 1\n  def «keys» = 1', {
      errors: ['renamed'],
    }),
    inType('field :keys, ID, method: :all\n  def «all» = 1', { errors: ['onType'] }),
    inType('field :keys, ID, «method: :all»\n  def keys = 1', { errors: ['optionShadowed'] }),
    ruby(
      'class Base < BaseObject\n  def id = 1\nend\nclass A < Base\n  field :id, ID, «method: :iid»\nend',
      { errors: ['optionShadowed'] },
    ),
  ],
});
