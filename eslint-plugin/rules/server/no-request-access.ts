import { requestReadsIn } from '../../server/execution/request-access.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-request-access',
  description: 'Disallow reading headers, cookies or the session in the schema',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'suggestion',
  messages: {
    read: 'This reads the {{store}} of the HTTP request, which a test, a job or a subscription does not have. Read the value in the controller, and pass it in `context`.',
  },
  check(context) {
    for (const { text, range } of requestReadsIn(context)) {
      context.report({ range, messageId: 'read', data: { store: text } });
    }
  },
});
