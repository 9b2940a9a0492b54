import { labelOf } from '../../schema/names.js';
import { isMissing } from '../../schema/prose.js';
import { hasProperReplacement, replacementIn } from '../../schema/replacements.js';
import { locate } from '../../syntax/locate.js';
import { createRule } from '../create-rule.js';
import { definitionsIn, ignoreTypesSchema } from './ignore-types-options.js';

export default createRule({
  name: 'deprecation-style',
  description: 'Require a deprecation to say why, since when, and what to use instead',
  recommended: 'error',
  reads: ['graphql', 'script', 'ruby'],
  type: 'suggestion',
  hasSuggestions: true,
  messages: {
    reason:
      'Give a reason for deprecating {{label}}: what to use instead, or why it will be removed.',
    milestone:
      'Add the `milestone` in which {{label}} was deprecated, so that its removal can be planned.',
    replacement: 'Write the replacement as "Use `{{name}}`".',
    rewrite: 'Change to "Use `{{name}}`".',
  },
  options: {
    schema: { ignoreTypes: ignoreTypesSchema },
    defaults: { ignoreTypes: [] as string[] },
  },
  check(context, options) {
    for (const member of definitionsIn(context, options.ignoreTypes).members) {
      if (!member.deprecation) continue;
      const { range, reason, lacksMilestone } = member.deprecation;
      const whole = { loc: locate(context, range), data: { label: labelOf(member) } };
      if (isMissing(reason)) context.report({ ...whole, messageId: 'reason' });
      if (lacksMilestone) context.report({ ...whole, messageId: 'milestone' });

      const replacement =
        reason && !hasProperReplacement(reason.text) && replacementIn(reason.text);
      if (!replacement) continue;
      const { name, startsSentence } = replacement;
      const edit = startsSentence
        ? reason.edit(...replacement.range, `Use \`${name}\``)
        : undefined;
      context.report({
        loc: locate(context, reason.rangeOf(...replacement.range)),
        messageId: 'replacement',
        data: { name },
        suggest: edit && [{ messageId: 'rewrite', data: { name }, fix: () => edit }],
      });
    }
  },
});
