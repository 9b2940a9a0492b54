import { mergeFaultsIn } from '../../client/cache/merges.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'merge-keeps-connection',
  description:
    "Require code that appends a page to keep the connection's `__typename` and take the new `pageInfo`",
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  messages: {
    noTypename:
      'The connection that holds these rows loses its `__typename`, so fragments on it stop matching and their fields read as empty. Spread the new page into it.',
    noPageInfo:
      'The connection that holds these rows loses its `pageInfo`, so the cached query is incomplete and Apollo fetches page 1 again. Take `pageInfo` from the new page.',
    oldPageInfo:
      'This appends rows but keeps the old `pageInfo`, so the next request fetches the same page again. Take `pageInfo` from the new page.',
  },
  presetOptions: { handbook: { checkPolicyTypename: true }, all: { checkPolicyTypename: true } },
  options: {
    schema: {
      checkPolicyTypename: {
        description:
          "Also report a field policy's `merge` that drops `__typename`. That does harm only once a query has a fragment on the connection's type.",
        type: 'boolean',
      },
    },
    defaults: { checkPolicyTypename: false as boolean },
  },
  check(context, { checkPolicyTypename }) {
    for (const { node, fault, merges } of mergeFaultsIn(context)) {
      if (fault === 'noTypename' && merges === 'field' && !checkPolicyTypename) continue;
      context.report({ node, messageId: fault });
    }
  },
});
