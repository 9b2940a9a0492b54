import { spanOf } from '../../documents/model.js';
import { addSelections } from '../../operations/add-selections.js';
import { fieldsIn } from '../../operations/fields.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'alias-requires-typename',
  description: 'Require an aliased field to select `__typename`',
  recommended: false,
  reads: ['graphql', 'script'],
  type: 'suggestion',
  fixable: 'code',
  messages: {
    missing:
      'The alias `{{alias}}` hides which type `{{field}}` returns. Select `__typename` in it.',
  },
  check(context) {
    for (const field of fieldsIn(context)) {
      const { alias, name } = field.node;
      const { document } = field.scope;
      if (!alias || document.isInterpolated(...spanOf(alias))) continue;
      if (field.selects({ path: [{ key: '__typename' }] }) !== 'no') continue;

      context.report({
        range: document.rangeOf(...spanOf(alias)),
        messageId: 'missing',
        data: { alias: alias.value, field: name.value },
        fix: () => addSelections(field, [{ head: '__typename' }]) ?? null,
      });
    }
  },
});
