import { keywordFaultsIn } from '../../server/calling/keywords.js';
import { lookaheadCallsOf } from '../../server/calling/method-calls.js';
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
    for (const { kind, method, range, edit } of keywordFaultsIn(context, lookaheadCallsOf)) {
      if (kind !== 'lookahead') continue;
      context.report({
        range,
        messageId: 'missing',
        data: { method },
        suggest: edit && [{ messageId: 'add', fix: () => edit }],
      });
    }
  },
});
