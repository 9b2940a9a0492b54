import { lenientTimeParsesIn } from '../../server/definitions/time-scalars.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'time-offset',
  description: 'Require a time scalar to reject a time that has no offset from UTC',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    lenient:
      'This accepts a time with no offset, and has to guess its time zone. Check for an offset first, or parse it with `rfc3339`.',
  },
  check(context) {
    for (const range of lenientTimeParsesIn(context)) {
      context.report({ range, messageId: 'lenient' });
    }
  },
});
