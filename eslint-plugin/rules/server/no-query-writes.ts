import { queryWritesIn } from '../../server/loading/side-effects.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-query-writes',
  description: 'Disallow changing data while resolving a query',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    write:
      '`{{call}}` changes data during a query, which clients cache, retry and poll. Move it to a mutation.',
  },
  check(context) {
    for (const { text, range } of queryWritesIn(context)) {
      context.report({ range, messageId: 'write', data: { call: text } });
    }
  },
});
