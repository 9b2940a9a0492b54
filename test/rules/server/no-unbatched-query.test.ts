import rule from '../../../eslint-plugin/rules/server/no-unbatched-query.js';
import { inMethod, inMutation, inResolver, raises } from '../../support/ruby-cases.js';
import { testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inMethod('dataloader.with(RecordById, User).load(object.user_id)'),
    inMethod('User.find(args[:id])'),
    inMethod('Currency.find(object.currency)'),
    inMethod('Note.where(phrase_id: object.id)'),
    inMethod('STATES.find { |state| state.id == object.state_id }'),
    inMethod('Rails.cache.fetch(key) { User.find(object.user_id) }'),
    inMethod('BatchLoader::GraphQL.for(1).batch { User.find(object.user_id) }'),
    inMutation('def resolve = User.find(object.user_id)'),
  ],
  invalid: [
    inMethod('«User.find(object.user_id)».name', raises('query')),
    inMethod('«Note.kept.where(phrase: object).count»', raises('query')),
    inResolver('def resolve = «Admin::User.find_by(id: object.user_id)»', raises('query')),
  ],
});
