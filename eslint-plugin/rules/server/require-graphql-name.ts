import { unnamedTypesIn } from '../../server/definitions/published-types.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'require-graphql-name',
  description: 'Require a `graphql_name` on every object type',
  handbook: 'error',
  reads: ['ruby'],
  type: 'suggestion',
  hasSuggestions: true,
  messages: {
    missing:
      "Add `graphql_name '{{name}}'`. Without it, renaming this class renames the type in the API, and breaks clients' fragments.",
    add: "Add `graphql_name '{{name}}'`.",
  },
  check(context) {
    for (const { className, graphqlName, addName } of unnamedTypesIn(context)) {
      const data = { name: graphqlName };
      context.report({
        range: className.range,
        messageId: 'missing',
        data,
        suggest: addName && [{ messageId: 'add', data, fix: () => addName }],
      });
    }
  },
});
