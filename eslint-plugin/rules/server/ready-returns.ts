import { nilGuardsIn } from '../../server/authorization/guards.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'ready-returns',
  description: 'Disallow a `ready?` or `authorized?` that returns `nil` on success',
  essential: 'error',
  reads: ['ruby'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    nil: '`{{name}}` returns `nil` when its checks pass. graphql-ruby takes that as a refusal, so `resolve` never runs and the field is null. End the method with `super` or `true`.',
    hidden:
      '`{{name}}` returns `nil` when its checks pass. graphql-ruby takes that as a refusal, so every client gets null. End the method with `super` or `true`.',
    addSuper: 'End the method with `super`.',
  },
  check(context) {
    for (const { name, hidesValues, endWithSuper } of nilGuardsIn(context)) {
      context.report({
        range: name.range,
        messageId: hidesValues ? 'hidden' : 'nil',
        data: { name: name.text },
        suggest: endWithSuper && [{ messageId: 'addSuper', fix: () => endWithSuper }],
      });
    }
  },
});
