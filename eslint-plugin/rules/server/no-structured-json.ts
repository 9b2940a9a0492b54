import { structuredJsonIn } from '../../server/definitions/json-fields.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-structured-json',
  description: 'Disallow the `JSON` scalar for a value that has fixed keys',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'suggestion',
  messages: {
    structured:
      "This field's value has fixed keys ({{keys}}), which `JSON` hides from clients. Declare an object type with those fields.",
  },
  check(context) {
    for (const { keys, range } of structuredJsonIn(context)) {
      context.report({ range, messageId: 'structured', data: { keys: keys.join(', ') } });
    }
  },
});
