import rule from '../../../eslint-plugin/rules/server/no-request-access.js';
import { inMethod, inMutation, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inMethod('context[:current_user]'),
    inMethod("object.headers['Accept']"),
    inMethod('context[:session].title'),
    inMutation('def resolve = (context[:session][:user_id] = 1)'),
    ruby("class Context\n def token = context[:request].headers['Token']\nend"),
  ],
  invalid: [
    inMethod("«context[:request].headers['Token']»", raises({ message: /the headers/ })),
    inMethod('«context[:controller].cookies.signed[:id]»', raises({ message: /the cookies/ })),
    inMutation('def resolve = User.find(«context[:session].fetch(:user_id)»)', raises('read')),
  ],
});
