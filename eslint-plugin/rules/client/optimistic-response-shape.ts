import { mutationCallsIn } from '../../client/mutations/index.js';
import { incompleteObjectsOf } from '../../client/mutations/optimistic-responses.js';
import { uniqueBy } from '../../common/collections.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'optimistic-response-shape',
  description: 'Require an optimistic response to have every field that its mutation selects',
  essential: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    fields:
      '{{object}} lacks {{keys}}, which the mutation selects. Apollo logs "Missing field", and a query that needs the data is not updated. Add {{keys}}.',
    typename:
      '{{object}} has no `__typename`, so Apollo cannot match it to the cached object or to a fragment, and the change does not show. Add {{keys}}.',
  },
  check(context) {
    if (!/optimistic-?[rR]esponse/.test(context.sourceCode.text)) return;
    const objects = mutationCallsIn(context).flatMap((call) => incompleteObjectsOf(context, call));
    for (const { node, path, missing } of uniqueBy(objects, (object) => object.node)) {
      const [start] = node.range;
      context.report({
        range: [start, start + 1],
        messageId: missing.includes('__typename') ? 'typename' : 'fields',
        data: {
          object:
            path.length > 0 ? `The optimistic \`${path.join('.')}\`` : 'The optimistic response',
          keys: missing.map((key) => `\`${key}\``).join(', '),
        },
      });
    }
  },
});
