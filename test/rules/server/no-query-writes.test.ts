import rule from '../../../eslint-plugin/rules/server/no-query-writes.js';
import { inMethod, inMutation, inResolver, inRoot, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inMethod('args.update(limit: 1)'),
    inMethod('policy.update? && policy.destroy?'),
    inMethod('PresenterFactory.create(subject: object)'),
    inMutation('def resolve = object.save!'),
    inRoot('field :a, ID\n def a = Phrase.create!'),
    ruby('class DeletePhraseResolver < BaseResolver\n def resolve = phrase.destroy\nend'),
  ],
  invalid: [
    inMethod('object.«update»(seen: true)', raises('write')),
    inMethod('object.notes.«update_all»(read: true)', raises('write')),
    inMethod('Visit.«create»(phrase: object)', raises('write')),
    inResolver('def resolve = Basket.«find_or_create_by!»(user:)', raises('write')),
  ],
});
