import rule from '../../../eslint-plugin/rules/server/base-member-classes.js';
import { raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const withField = (code, rest?) =>
  ruby(
    `class BaseField < GraphQL::Schema::Field\n def initialize(flag: nil, **) = super(**)\nend\n${code}`,
    rest,
  );

testRule(rule, {
  valid: [
    withField('class BaseObject < GraphQL::Schema::Object\n field_class BaseField\nend'),
    withField('class BaseEnum < GraphQL::Schema::Enum; end'),
    withField('class PhraseType < GraphQL::Schema::Object; end'),
    withField('module Admin\n class BaseObject < GraphQL::Schema::Object; end\nend'),
    ruby(
      'class BaseField < GraphQL::Schema::Field; end\nclass BaseObject < GraphQL::Schema::Object; end',
    ),
  ],
  invalid: [
    withField(
      'class «BaseMutation» < GraphQL::Schema::Mutation; end',
      raises({ message: /`field_class BaseField`/ }),
    ),
    withField('module «BaseInterface»\n include GraphQL::Schema::Interface\nend', raises('unset')),
  ],
});
