import { uncheckedReadsIn } from '../../client/cache/null-reads.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'cache-read-null',
  description: 'Require a check for `null` on the result of `readQuery` and `readFragment`',
  reads: ['script'],
  type: 'problem',
  messages: {
    unchecked:
      '`{{name}}` returns `null` unless every selected field is in the cache, and this code then throws a `TypeError`. Check the result before you use it.',
  },
  check(context) {
    for (const node of uncheckedReadsIn(context)) {
      context.report({
        node,
        messageId: 'unchecked',
        data: { name: context.sourceCode.getText(node) },
      });
    }
  },
});
