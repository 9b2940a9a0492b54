import { uncheckedReadsIn } from '../../client/cache/null-reads.js';
import { isTestFile } from '../../project/ownership/index.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'cache-read-null',
  description: 'Require a check for `null` on the result of `readQuery` and `readFragment`',
  handbook: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    unchecked:
      '`{{name}}` returns `null` unless every selected field is in the cache, and this code then throws a `TypeError`. Check the result before you use it.',
  },
  check(context) {
    // A test should fail where the cache lacks what it expects.
    for (const node of isTestFile(context) ? [] : uncheckedReadsIn(context)) {
      context.report({
        node,
        messageId: 'unchecked',
        data: { name: context.sourceCode.getText(node) },
      });
    }
  },
});
