import { contextWritesIn } from '../../server/execution/context-writes.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-context-write',
  description: 'Disallow assigning to `context[...]` in a type or resolver',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    write:
      'The whole query shares `context[:{{key}}]`, so one object can read the value that another wrote. Use `context.scoped_set!`, or return an object that holds the value.',
  },
  check(context) {
    for (const { key, range } of contextWritesIn(context)) {
      context.report({ range, messageId: 'write', data: { key } });
    }
  },
});
