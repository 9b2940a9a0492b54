import rule from '../../../eslint-plugin/rules/schema/feature-flag-description.js';
import { inType } from '../../support/ruby-cases.js';
import { testRule } from '../../support/rule-tester.js';

const field = (options, test = 'Feature.enabled?(:glossary, object)', rest?) =>
  inType(
    `field :${rest ? '«hint»' : 'hint'}, String, ${options}\n  def hint\n    object.hint if ${test}\n  end`,
    rest,
  );
const unnamed = { errors: ['unnamed'] };

testRule(rule, {
  valid: [
    field("description: 'Hint, or null while the `glossary` flag is off'"),
    field("description: 'Hint. ' \\\n 'Needs glossary.'"),
    field('description: "Hint. #{FLAG_NOTE}"'),
    field('description: HINT'),
    field('**options'),
    field("description: 'Hint', feature_flag: :glossary"),
    field("description: 'Hint', resolver_method: :other"),
    field("description: 'Hint'", 'Feature.enabled?(flag)'),
    field("description: 'Hint'", 'object.enabled?(:glossary)'),
    field("description: 'Hint'", 'License::Feature.enabled?(:glossary)'),
    inType("field :hint, String, 'Hint'\n  def other = Feature.enabled?(:glossary)"),
  ],
  invalid: [
    ...[
      ['Flipper.enabled?', 'Flipper.enabled?(:glossary)'],
      ['Flipper.[]', 'Flipper[:glossary].enabled?'],
      ['flag?', 'current_user.flag?(:glossary)'],
    ].map(([call, test]) =>
      field("description: 'Hint'", test, { ...unnamed, options: [{ calls: [call] }] }),
    ),
    field("description: 'Hint'", undefined, unnamed),
    field('null: true', undefined, unnamed),
    field("description: 'Needs `glossary_v2`'", undefined, unnamed),
    field("description: 'Hint'", "!::Feature.disabled?('glossary')", unnamed),
    field(
      "description: 'Needs `glossary`'",
      'Feature.enabled?(:glossary) && Feature.enabled?(:hints)',
      {
        errors: [{ message: /flag `hints`/ }],
      },
    ),
  ],
});
