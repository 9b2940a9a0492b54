import { isAbstractType } from 'graphql/type/definition.js';
import { spanOf } from '../../documents/model.js';
import { typeConditionsOf } from '../../operations/definitions.js';
import { scopesIn } from '../../operations/fields.js';
import { mayBeCached } from '../../operations/identities.js';
import { apolloSetupOf } from '../../project/cache-policies/index.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'require-possible-types',
  description:
    "Require `possibleTypes` in Apollo's cache for a fragment on an interface or a union",
  handbook: 'warn',
  reads: ['graphql', 'script'],
  type: 'problem',
  messages: {
    missing:
      "`{{type}}` is an interface or a union, and the project's `InMemoryCache` has no `possibleTypes`, so the cache drops this fragment's fields. Pass `possibleTypes` to the cache.",
  },
  check(context) {
    for (const scope of scopesIn(context)) {
      const { document, schema } = scope;
      if (!schema || !mayBeCached(context, scope)) continue;
      for (const { name } of typeConditionsOf(document)) {
        if (!isAbstractType(schema.getCompositeType(name.value))) continue;
        if (!apolloSetupOf(context).lacksPossibleTypes) return;
        context.report({
          range: document.rangeOf(...spanOf(name)),
          messageId: 'missing',
          data: { type: name.value },
        });
      }
    }
  },
});
