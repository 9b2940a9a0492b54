import { prependFields } from '../../operations/add-selections.js';
import { unidentifiedIn } from '../../operations/identities.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'select-id',
  description: 'Require a selection to have the `id` by which the cache identifies its object',
  reads: ['graphql', 'script'],
  type: 'problem',
  fixable: 'code',
  messages: {
    missing:
      'Without {{fields}}, the cache cannot identify this `{{type}}`, so mutations and other queries do not update it. Select {{fields}}.',
  },
  check(context) {
    for (const selection of unidentifiedIn(context)) {
      const { range, type, missing, canAdd } = selection;
      context.report({
        range,
        messageId: 'missing',
        data: { type: type.name, fields: missing.map((name) => `\`${name}\``).join(' and ') },
        fix: () => (canAdd && prependFields(selection, missing)) || null,
      });
    }
  },
});
