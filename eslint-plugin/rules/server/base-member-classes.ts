import { unsetMemberClassesIn } from '../../server/definitions/base-classes.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'base-member-classes',
  description:
    "Require base classes to use the project's own field, argument and enum value classes",
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    unset:
      'Add `{{setting}} {{memberClass}}` to `{{name}}`. Without it, its subclasses lack the options and checks of `{{memberClass}}`.',
  },
  check(context) {
    for (const { base, setting, memberClass } of unsetMemberClassesIn(context)) {
      context.report({
        range: base.range,
        messageId: 'unset',
        data: { name: base.text, setting, memberClass },
      });
    }
  },
});
