import { lateNamesIn } from '../../server/definitions/declarations.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'graphql-name-first',
  description:
    'Require `graphql_name` to come before the fields, arguments and values of its class',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'suggestion',
  messages: {
    late: "Move `graphql_name` to the top of the class. Types that graphql-ruby generates for an earlier member can get the class's name.",
    payload:
      'Move `graphql_name` to the top of the class. An earlier `field` has already named the payload type after the class.',
  },
  check(context) {
    for (const { misnamesPayload, range } of lateNamesIn(context)) {
      context.report({ range, messageId: misnamesPayload ? 'payload' : 'late' });
    }
  },
});
