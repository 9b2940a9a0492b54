import { globalIdPrefixesIn } from '../../client/global-ids.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-manual-global-id',
  description: 'Disallow building or parsing a Global ID outside the shared helpers',
  reads: ['script'],
  type: 'suggestion',
  messages: {
    manual:
      "This spells out the format of a Global ID, which belongs to the server. Pass the ID on unchanged, or convert it with the project's shared helper.",
  },
  check(context) {
    for (const node of globalIdPrefixesIn(context)) context.report({ node, messageId: 'manual' });
  },
});
