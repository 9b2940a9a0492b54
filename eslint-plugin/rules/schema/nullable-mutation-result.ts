import { schemaIn } from '../../schema/index.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'nullable-mutation-result',
  description: 'Disallow non-null fields on the mutation root',
  recommended: 'warn',
  reads: ['graphql', 'script', 'ruby'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    nonNull:
      "Make this mutation's result nullable. If it fails, the null spreads to `data` and erases the results of mutations that did run.",
    makeNullable: 'Make the result nullable.',
  },
  check(context) {
    for (const { nonNull } of schemaIn(context).mutations) {
      if (!nonNull) continue;
      const { range, undo } = nonNull;
      context.report({
        range,
        messageId: 'nonNull',
        // Not a fix: it changes the types that clients have generated.
        suggest: undo && [{ messageId: 'makeNullable', fix: () => undo }],
      });
    }
  },
});
