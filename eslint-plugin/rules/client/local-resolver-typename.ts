import { localResultsIn } from '../../client/local-resolvers.js';
import { isMissing } from '../../flow/values/model.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'local-resolver-typename',
  description: 'Require the objects that a local resolver returns to have a `__typename`',
  handbook: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    missing:
      'A local resolver returns this object without `__typename`, so the cache cannot identify it or match fragments to it. Add `__typename`.',
  },
  check(context) {
    for (const { node, property } of localResultsIn(context)) {
      if (!isMissing(property('__typename'))) continue;
      const [start] = node.range;
      context.report({ range: [start, start + 1], messageId: 'missing' });
    }
  },
});
