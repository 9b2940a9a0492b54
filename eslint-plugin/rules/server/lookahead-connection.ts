import { oneSidedLookaheadsIn } from '../../server/calling/lookaheads.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'lookahead-connection',
  description: 'Require a lookahead on a connection to check both `nodes` and `edges { node }`',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    nodes:
      'This looks only under `nodes`, so a client that selects `edges { node }` gets N+1 queries. Also check `selection(:edges).selection(:node)`.',
    edges:
      'This looks only under `edges { node }`, so a client that selects `nodes` gets N+1 queries. Also check `selection(:nodes)`.',
  },
  check(context) {
    for (const { under, range } of oneSidedLookaheadsIn(context)) {
      context.report({ range, messageId: under });
    }
  },
});
