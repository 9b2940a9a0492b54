import { unboundedListsIn } from '../../server/definitions/arguments.js';
import { createRule } from '../create-rule.js';

const SUGGESTED_MAXIMUM = 100;

export default createRule({
  name: 'bounded-list-arguments',
  description: 'Require a maximum length on list arguments',
  handbook: 'error',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    unbounded:
      'List argument `{{name}}` has no maximum length, so one request can cause any amount of work. Add `validates: { length: { maximum: ... } }`.',
    add: 'Allow at most {{maximum}} items.',
  },
  hasSuggestions: true,
  check(context) {
    for (const { name, addMaximum } of unboundedListsIn(context)) {
      const edit = addMaximum(SUGGESTED_MAXIMUM);
      context.report({
        range: name.range,
        messageId: 'unbounded',
        data: { name: name.text },
        // Not a fix: it rejects requests that succeed today.
        suggest: edit && [
          { messageId: 'add', data: { maximum: SUGGESTED_MAXIMUM }, fix: () => edit },
        ],
      });
    }
  },
});
