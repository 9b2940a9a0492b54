import type { JSONSchema } from '@typescript-eslint/utils';
import { unauthorizedIn } from '../../server/authorization/checks.js';
import { createRule } from '../create-rule.js';

const names = (description: string): JSONSchema.JSONSchema4 => ({
  description,
  type: 'array',
  items: { type: 'string' },
  uniqueItems: true,
});

export default createRule({
  name: 'require-authorization',
  description: 'Require an authorization check on every object type and mutation',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    type: '`{{name}}` has no authorization check, so anyone who reaches one of its objects can read it. Define `self.authorized?`, or declare an ability.',
    mutation:
      '`{{name}}` has no authorization check, so anyone can run it. Check the user in `authorized?`, or in `resolve` before anything changes.',
    unchecked:
      '`{{name}}` declares an ability but never checks it. Call a check such as `authorize!` in `resolve`, before anything changes.',
  },
  options: {
    schema: {
      macros: names('Class methods and field options that declare an ability.'),
      checks: names('Methods that check an ability while a mutation runs.'),
    },
    defaults: {
      macros: ['authorize', 'pundit_role', 'can_can_action'],
      checks: [
        'authorize',
        'authorize!',
        'authorized_find!',
        'authorized_resource?',
        'allowed?',
        'allowed_to?',
        'can?',
        'cannot?',
        'policy',
        'policy_scope',
      ],
    },
  },
  check(context, options) {
    for (const { kind, name, range } of unauthorizedIn(context, options)) {
      context.report({ range, messageId: kind, data: { name: name.text } });
    }
  },
});
