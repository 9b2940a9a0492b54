import rule from '../../../eslint-plugin/rules/server/no-extension-state.js';
import { inType, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const extension = (body, rest?) =>
  ruby(`class Timer < GraphQL::Schema::FieldExtension\n ${body}\nend`, rest);

testRule(rule, {
  valid: [
    extension('def apply = (@limit = 1)'),
    extension('def resolve(**) = yield(object, arguments, @limit)'),
    extension('def freeze = self\n def resolve(**) = (@start = 1)'),
    inType('def resolve = (@start = 1) # no FieldExtension'),
  ],
  invalid: [
    extension('def resolve(**) = («@start» = 1)', raises('write')),
    extension('def after_resolve(**) = («@count» += 1; «@seen» ||= [])', raises('write', 'write')),
  ],
});
