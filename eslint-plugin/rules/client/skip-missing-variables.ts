import { emptyVariablesIn } from '../../client/early-queries.js';
import { keyOf } from '../../syntax/estree.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'skip-missing-variables',
  description: 'Require a query to wait while a required variable is still empty',
  handbook: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    empty:
      '`${{name}}` is required, but it is still empty when this query first runs, so the server rejects the request. Hold the query back with the `{{option}}` option until it is set.',
  },
  check(context) {
    for (const { entry, option } of emptyVariablesIn(context)) {
      context.report({ node: entry, messageId: 'empty', data: { name: keyOf(entry), option } });
    }
  },
});
