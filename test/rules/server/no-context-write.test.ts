import rule from '../../../eslint-plugin/rules/server/no-context-write.js';
import { inMethod, inMutation, inResolver, inRoot, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inMethod('context[:rates] ||= Rates.load'),
    inMethod('context[:rates] = Rates.load unless context.key?(:rates)'),
    inMethod('context[:rates] || (context[:rates] = Rates.load)'),
    inMethod('context[[:rate, object.id]] = 1'),
    inMethod('context.scoped_set!(:project, object)'),
    inMethod('context[:project] == object'),
    inMutation('def resolve = (context[:current_user] = user)'),
    inRoot('def sign_in = (context[:current_user] = user)'),
    ruby('class Render\n def call = (context[:page] = 1)\nend'),
  ],
  invalid: [
    inMethod('«context[:project]» = object', raises('write')),
    inMethod('«context[:project]» = object if context[:user]', raises('write')),
    inResolver("def resolve = («self.context['project']» = object)", raises('write')),
  ],
});
