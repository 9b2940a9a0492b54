import rule from '../../../eslint-plugin/rules/server/type-class-name.js';
import { inType, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inType('field :a, ID'),
    inType('field :a, ID', { filename: 'lib/shop/graphql/phrase_type.rb' }),
    ruby('class BaseObject < GraphQL::Schema::Object; end'),
    ruby('class PhraseConnection < BaseConnection; end'),
    ruby('class Filter < BaseInputObject; end'),
  ],
  invalid: [
    ruby('class Types::«Phrase» < BaseObject; end', raises('suffix')),
    ruby('class «PhraseType» < BaseObject\n field :a, ID\nend', {
      filename: 'app/graphql/phrase_type.rb',
      errors: ['folder'],
    }),
  ],
});
