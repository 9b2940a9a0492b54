import { unhandledRequestsIn } from '../../client/request-failures.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'catch-request-errors',
  description: 'Require a handler for a mutation or `fetchMore` that fails',
  handbook: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    mutation:
      'This mutation rejects if the request fails, and nothing handles that, so the user sees no error. Catch it, and show a message.',
    page: '`fetchMore` rejects if the request fails, and nothing handles that, so the list just stops. Catch it, and show a message.',
    notAwaited:
      'This request is not awaited, so the `try` around it ends before it can fail and the `catch` never runs. Add `await`.',
  },
  check(context) {
    for (const { name, kind, isInTry } of unhandledRequestsIn(context)) {
      context.report({ node: name, messageId: isInTry ? 'notAwaited' : kind });
    }
  },
});
