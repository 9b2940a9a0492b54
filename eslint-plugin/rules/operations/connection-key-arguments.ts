import { spanOf } from '../../documents/model.js';
import { connectionKeyOf, isPageArgument, varyingFiltersOf } from '../../operations/cache-keys.js';
import { fieldsIn, type SelectedField } from '../../operations/fields.js';
import { connectionDirectiveOf, isRelayConnection } from '../../operations/relay.js';
import { apolloSetupOf } from '../../project/cache-policies/index.js';
import type { Names } from '../../project/cache-policies/read.js';
import { locate } from '../../syntax/locate.js';
import type { FileContext } from '../../syntax/types.js';
import { createRule } from '../create-rule.js';

function keyArgsOf(context: FileContext, { parentType, node }: SelectedField): Names | undefined {
  return parentType && apolloSetupOf(context).keyArgsOf(parentType.name, node.name.value);
}

export default createRule({
  name: 'connection-key-arguments',
  description: "Require a list's cache key to have the arguments that filter or sort the list",
  essential: 'error',
  reads: ['graphql', 'script'],
  type: 'problem',
  hasSuggestions: true,
  presetOptions: {
    handbook: { keyArgs: true, pageArguments: true },
    all: { keyArgs: true, pageArguments: true },
  },
  messages: {
    missing:
      '`{{name}}` is not in the `filter` of `@connection`, so all of its values share one cached list, and the old rows stay when it changes. Add it to `filter`.',
    missingInPolicy:
      '`{{name}}` is not in the `keyArgs` of `{{field}}`, so all of its values share one cached list, and the old rows stay when it changes. Add it to the field policy.',
    page: '`{{name}}` chooses a page, so each page gets a cache entry of its own. Remove it from `filter`.',
    add: 'Add `{{name}}` to `filter`.',
  },
  options: {
    schema: {
      keyArgs: {
        description: "Also compare each field's arguments with the `keyArgs` of its field policy.",
        type: 'boolean',
      },
      pageArguments: {
        description: 'Also report a page argument, such as `after`, in `filter`.',
        type: 'boolean',
      },
    },
    defaults: { keyArgs: false as boolean, pageArguments: false as boolean },
  },
  check(context, { keyArgs, pageArguments }) {
    if (!keyArgs && !context.sourceCode.text.includes('@connection')) return;
    for (const field of fieldsIn(context)) {
      const directive = connectionDirectiveOf(field);
      const filters = varyingFiltersOf(field).map(({ name }) => name);
      if (!directive && (!keyArgs || filters.length === 0)) continue;
      if (isRelayConnection(context, field)) continue;

      // A field policy takes the place of the directive.
      const policy = keyArgsOf(context, field);
      const key = directive && !policy ? connectionKeyOf(field, directive) : undefined;
      const kept = key?.filter.map(({ value }) => value) ?? (keyArgs ? policy : undefined);
      if (!kept || kept === 'unknown') continue;

      const { rangeOf } = field.scope.document;
      for (const name of filters.filter(({ value }) => !kept.includes(value))) {
        const data = {
          name: name.value,
          field: `${field.parentType?.name}.${field.node.name.value}`,
        };
        context.report({
          range: rangeOf(...spanOf(name)),
          messageId: key ? 'missing' : 'missingInPolicy',
          data,
          suggest: [{ messageId: 'add', data, fix: () => key?.add(name.value) ?? null }],
        });
      }
      for (const item of pageArguments ? (key?.filter ?? []) : []) {
        if (!isPageArgument(field, item.value)) continue;
        const loc = locate(context, rangeOf(...spanOf(item)));
        context.report({ loc, messageId: 'page', data: { name: item.value } });
      }
    }
  },
});
