import rule from '../../../eslint-plugin/rules/server/no-resolver-instances.js';
import { inMethod, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inMethod('Net::DNS::Resolver.new(context)'),
    inMethod('Presenter.new(object:, context:)'),
    inMethod('self.class.new(object:, context:, field:)'),
    inMethod('PhrasesResolver.new(object:, context:, field:)', {
      filename: 'graphql/phrases_test.rb',
    }),
  ],
  invalid: [
    inMethod('«PhrasesResolver».new(object:, context:, field: nil)', raises('instance')),
    inMethod('«Resolvers::Phrases.single».new(object: nil, context: context)', raises('instance')),
    ruby(
      'class Export\n def run = «Queries::Phrases».new(object: nil, context: {}, field: nil)\nend',
      raises('instance'),
    ),
  ],
});
