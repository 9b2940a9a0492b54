import { misalignedResultsIn } from '../../server/loading/batching.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'batch-results',
  description: 'Require a batch method to return one result for each key, in order',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    misaligned:
      'Results are matched to keys by position, and `{{call}}` can drop or reorder them, so one record gets the value of another. Index the results by key, and `map` over the keys.',
  },
  check(context) {
    for (const { text, range } of misalignedResultsIn(context)) {
      context.report({ range, messageId: 'misaligned', data: { call: text } });
    }
  },
});
