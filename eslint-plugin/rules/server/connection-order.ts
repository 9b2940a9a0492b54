import { connectionOrdersIn } from '../../server/loading/connection-orders.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'connection-order',
  description: 'Require the order of a connection to end with a unique column',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    ties: 'Rows with the same `{{column}}` have no fixed order, so pages can repeat or skip them. End the order with a unique column, such as `id`.',
    string:
      'Keyset pagination cannot read a column out of a string. Write the order as a hash, as in `order(created_at: :desc)`.',
  },
  options: {
    schema: {
      hashSyntax: {
        description:
          'Whether to report an order that is written as a string, for keyset pagination.',
        type: 'boolean',
      },
    },
    defaults: { hashSyntax: false },
  },
  check(context, { hashSyntax }) {
    for (const { range, tiedColumn, strings } of connectionOrdersIn(context)) {
      if (tiedColumn) context.report({ range, messageId: 'ties', data: { column: tiedColumn } });
      for (const string of hashSyntax ? strings : []) {
        context.report({ range: string, messageId: 'string' });
      }
    }
  },
});
