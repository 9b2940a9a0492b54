import rule from '../../../eslint-plugin/rules/server/resolver-declarations.js';
import { inResolver, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inResolver('type PhraseType\n def resolve = 1'),
    inResolver('include Paged\n def resolve = 1'),
    inResolver('def self.type = PhraseType\n def resolve = 1'),
    ruby('class DraftsResolver < PhrasesResolver\n def resolve = 1\nend'),
    ruby('class BaseResolver < GraphQL::Schema::Resolver\n def resolve = 1\nend'),
  ],
  invalid: [
    ruby(
      'class «PhrasesResolver» < BaseResolver\n argument :a, ID\n def resolve = 1\nend',
      raises('type'),
    ),
    ruby('class «PhrasesResolver» < BaseResolver\n type ID\n def resolve = 1\nend', {
      options: [{ description: true }],
      errors: ['description'],
    }),
  ],
});
