import { unboundedFetchesIn } from '../../client/paging/unbounded-fetches.js';
import { isServerOnly } from '../../project/ownership/stack.js';
import { createRule } from '../create-rule.js';

const REMEDY =
  'so a long list sends hundreds of requests in a row. Add a maximum number of pages or items.';

export default createRule({
  name: 'bounded-pagination',
  description: 'Require a limit on code that fetches page after page by itself',
  recommended: 'warn',
  essential: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    hook: `Each result fetches the next page until the last, ${REMEDY}`,
    recursion: `This function calls itself until the last page, ${REMEDY}`,
    loop: `This loop fetches until the last page, ${REMEDY}`,
  },
  check(context) {
    for (const { by, test } of unboundedFetchesIn(context)) {
      // A server's jobs page through its own database, and are meant to reach the end.
      if (isServerOnly(context)) return;
      context.report({ node: test, messageId: by });
    }
  },
});
