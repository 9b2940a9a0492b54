import rule from '../../../eslint-plugin/rules/server/ready-returns.js';
import { inMutation, inResolver, inType, suggesting } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const ready = (body, rest?, after = '') =>
  inResolver(`def ${rest ? '«ready?»' : 'ready?'}(**)\n    ${body}\n  end\n${after}`, rest);
const adds = (body, after?) =>
  suggesting(ready(body, {}, after), 'nil', 'addSuper', `${body}\n`, `${body}\n    super\n`);

testRule(rule, {
  valid: [
    ready('raise Denied unless user\n    super'),
    ready('return unless user\n    true'),
    ready('true if user'),
    ready('return true if admin?\n    raise Denied if banned?'),
    ready('false'),
    ready('raise Denied'),
    ready('user ? true : raise(Denied)'),
    ready('policy.check!'),
    ready('unseen_check!'),
    ready('check!', undefined, 'def check! = user || raise(Denied)'),
    ready('again', undefined, 'def again = again'),
    inType('def ready? = (raise Denied unless user)'),
    ruby('module Gate\n  def ready? = (raise Denied unless user)\nend'),
  ],
  invalid: [
    adds('raise Denied unless user'),
    ready('if admin?\n raise Denied if banned?\n end', {
      errors: [{ messageId: 'nil', suggestions: [] }],
    }),
    inType('def self.«authorized?»(object, context) = (raise Denied if banned?)', {
      errors: ['hidden'],
    }),
    adds('if banned?\n      return false, { errors: [] }\n    end'),
    adds('check!', 'def check! = (deny! unless user)\ndef deny! = raise(Denied)'),
    ready('return if user\n    raise Denied', { errors: [{ messageId: 'nil', suggestions: [] }] }),
    inMutation('def «authorized?»(**); end', { errors: ['nil'] }),
    ruby(
      'module Gate\n  def «ready?» = (raise Denied unless user)\nend\nclass A < BaseResolver\n  include Gate\nend',
      { errors: ['nil'] },
    ),
  ],
});
