import { sharedClientsIn } from '../../client/test-doubles.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-shared-test-client',
  description: 'Disallow an Apollo client that several tests share',
  handbook: 'warn',
  reads: ['script'],
  type: 'suggestion',
  messages: {
    shared:
      'Several tests share this client, so a later test is answered from the cache that an earlier test filled. Create it in each test, or in `beforeEach`.',
  },
  check(context) {
    for (const node of sharedClientsIn(context)) context.report({ node, messageId: 'shared' });
  },
});
