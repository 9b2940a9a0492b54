import { extensionWritesIn } from '../../server/calling/field-extensions.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-extension-state',
  description: 'Disallow assigning an instance variable while a field extension resolves',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    write:
      'graphql-ruby freezes a field extension, so assigning `{{name}}` raises `FrozenError`. Pass the value to `after_resolve` as the `memo`.',
  },
  essential: 'error',
  check(context) {
    for (const { text, range } of extensionWritesIn(context)) {
      context.report({ range, messageId: 'write', data: { name: text } });
    }
  },
});
