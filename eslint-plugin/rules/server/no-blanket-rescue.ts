import { leaksIn } from '../../server/payloads/rescues.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-blanket-rescue',
  description: 'Disallow rescuing every exception and sending its message to the client',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    rescue:
      'This sends the text of any exception to the client, including SQL and other internals. Rescue only the classes that you expect, or answer with a fixed message.',
    rescue_from:
      'This sends the text of any exception to the client, including SQL and other internals. Use one `rescue_from` for each class that you expect, and write its message yourself.',
  },
  check(context) {
    for (const { handler, range } of leaksIn(context)) {
      context.report({ range, messageId: handler });
    }
  },
});
