import { schemaIn } from '../../schema/index.js';
import { locate } from '../../syntax/locate.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'lookahead-extras',
  description: 'Require `extras: [:lookahead]` on a field whose method takes `lookahead:`',
  recommended: 'error',
  essential: 'error',
  reads: ['ruby'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    missing:
      'Method `{{method}}` takes `lookahead:`, which graphql-ruby passes only on request. Add `extras: [:lookahead]` to this field.',
    add: "Add `:lookahead` to the field's extras.",
  },
  check(context) {
    for (const { method, range } of schemaIn(context).members) {
      if (!method?.takesLookahead || method.mayReceiveLookahead) continue;
      const edit = method.addLookaheadExtra();
      context.report({
        loc: locate(context, range),
        messageId: 'missing',
        data: { method: method.name },
        suggest: edit && [{ messageId: 'add', fix: () => edit }],
      });
    }
  },
});
