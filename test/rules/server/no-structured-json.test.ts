import rule from '../../../eslint-plugin/rules/server/no-structured-json.js';
import { inMethod, raises } from '../../support/ruby-cases.js';
import { testRule } from '../../support/rule-tester.js';

const json = (body) => inMethod(body, {}, 'GraphQL::Types::JSON');

testRule(rule, {
  valid: [
    json('object.settings'),
    json('{}'),
    json('{ total: 1, **object.counts }'),
    json('object.draft? ? { total: 1 } : object.counts'),
    json('counts = { total: 1 }\n counts[name] = 2\n counts'),
    inMethod('{ total: 1 } # not JSON', {}, 'CountsType'),
  ],
  invalid: [
    inMethod(
      '{ total: 1, done: 0 }',
      raises({ message: /\(total, done\)/ }),
      '«GraphQL::Types::JSON»',
    ),
    inMethod(
      "return nil unless object\n counts = { 'total' => 1 }\n counts",
      raises('structured'),
      '«JsonType»',
    ),
  ],
});
