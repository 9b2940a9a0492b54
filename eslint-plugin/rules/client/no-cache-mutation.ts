import { cacheChangesIn, type CacheChange } from '../../client/cache/changes.js';
import { wrapped } from '../../syntax/estree.js';
import { createRule } from '../create-rule.js';

const COPYING_METHODS = new Map([
  ['sort', 'toSorted'],
  ['reverse', 'toReversed'],
]);

// A copy serves only where the call's result is used.
function copyingMethodFor({ node, call }: CacheChange): string | undefined {
  if (!call || wrapped(call).parent?.type === 'ExpressionStatement') return undefined;
  return node.type === 'Identifier' ? COPYING_METHODS.get(node.name) : undefined;
}

export default createRule({
  name: 'no-cache-mutation',
  description: 'Disallow changing data from the Apollo cache in place',
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    changed:
      "This changes cached data from `{{source}}` in place. That throws in development, where Apollo freezes it, and corrupts the cache in production. Change a copy, or use Immer's `produce`.",
    variable:
      'This changes the value of the reactive variable `{{source}}` in place, so nothing that reads it is updated. Call `{{source}}` with a changed copy.',
    copy: 'Use `{{method}}`, which returns a copy.',
  },
  check(context) {
    for (const change of cacheChangesIn(context)) {
      const { node, source } = change;
      const method = copyingMethodFor(change);
      context.report({
        node,
        messageId: change.isVariable ? 'variable' : 'changed',
        data: { source },
        suggest: method
          ? [
              {
                messageId: 'copy',
                data: { method },
                fix: (fixer) => fixer.replaceText(node, method),
              },
            ]
          : [],
      });
    }
  },
});
