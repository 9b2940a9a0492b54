import { cacheChangesIn, type CacheChange } from '../../client/cache-changes.js';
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
      "This changes the cache's own data, from `{{source}}`: it throws in development, and corrupts the cache in production. Change a copy, or use Immer's `produce`.",
    copy: 'Use `{{method}}`, which returns a copy.',
  },
  check(context) {
    for (const change of cacheChangesIn(context)) {
      const { node, source } = change;
      const method = copyingMethodFor(change);
      context.report({
        node,
        messageId: 'changed',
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
