import { permissionFieldsIn } from '../../server/authorization/permissions.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'permission-fields',
  description: 'Require a permission field to be non-null, and to be named after its ability',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'suggestion',
  messages: {
    nullable: 'Add `null: false` to permission `{{name}}`. The answer is always yes or no.',
    ability:
      'Permission `{{name}}` checks the ability `{{ability}}`. Check the ability of the same name, or rename the field.',
  },
  check(context) {
    for (const { name, isNullable, ability } of permissionFieldsIn(context)) {
      const at = { range: name.range, data: { name: name.text, ability } };
      if (isNullable) context.report({ ...at, messageId: 'nullable' });
      if (ability && ability !== name.text.replace(/^can_/, ''))
        context.report({ ...at, messageId: 'ability' });
    }
  },
});
