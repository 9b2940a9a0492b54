import { hiddenPollsIn } from '../../client/polling.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-hidden-polling',
  description: 'Disallow a query that goes on polling while the page is hidden',
  handbook: 'warn',
  reads: ['script'],
  type: 'suggestion',
  messages: {
    hidden:
      'This query also polls while the page is hidden, so a forgotten tab sends requests all day. Add `skipPollAttempt: () => document.hidden`.',
  },
  check(context) {
    for (const { key } of hiddenPollsIn(context))
      context.report({ node: key, messageId: 'hidden' });
  },
});
