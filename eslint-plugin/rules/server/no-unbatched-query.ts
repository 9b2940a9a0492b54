import { unbatchedQueriesIn } from '../../server/loading/batching.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-unbatched-query',
  description: "Disallow a database query for each object in a field's method",
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    query:
      'This queries `{{model}}` once for each object of a list (N+1 queries). Load the records in a batch, for example with Dataloader.',
  },
  check(context) {
    for (const { text, range } of unbatchedQueriesIn(context)) {
      context.report({ range, messageId: 'query', data: { model: text } });
    }
  },
});
