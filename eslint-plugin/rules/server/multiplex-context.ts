import { misplacedContextsIn } from '../../server/execution/multiplexes.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'multiplex-context',
  description: 'Require each operation of a multiplex to get the current user',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    misplaced:
      'Resolvers do not see the context of `multiplex`, so they treat the user as anonymous. Give each operation its own `context:`.',
  },
  check(context) {
    for (const range of misplacedContextsIn(context)) {
      context.report({ range, messageId: 'misplaced' });
    }
  },
});
