import { labelOf } from '../../schema/names.js';
import { isMissing } from '../../schema/prose.js';
import { hasProperReplacement, replacementIn } from '../../schema/replacements.js';
import { REASON_SYMBOLS } from '../../schema/ruby/gitlab-deprecations.js';
import { createRule } from '../create-rule.js';
import { definitionsIn, ignoreTypesSchema } from './ignore-types-options.js';

const SYMBOLS = REASON_SYMBOLS.map((name) => `\`:${name}\``).join(', ');

export default createRule({
  name: 'deprecation-style',
  description: 'Require a deprecation to say why, since when, and what to use instead',
  recommended: 'error',
  reads: ['graphql', 'script', 'ruby'],
  presetOptions: { gitlab: { gitlabFormat: true } },
  type: 'suggestion',
  hasSuggestions: true,
  messages: {
    reason:
      'Give a reason for deprecating {{label}}: what to use instead, or why it will be removed.',
    milestone:
      'Add the `milestone` in which {{label}} was deprecated, so that its removal can be planned.',
    replacement: 'Write the replacement as "Use `{{name}}`".',
    notHash:
      "GitLab raises an error unless this is a hash, such as `{ reason: '...', milestone: '17.2' }`.",
    unknownKey:
      'GitLab raises an error on this key. The keys are `reason`, `milestone` and `replacement`.',
    badMilestone: "GitLab raises an error unless the milestone is a string such as '17.2'.",
    unknownReason: 'GitLab raises an error unless the reason is a string or one of {{symbols}}.',
    reasonPeriod:
      'GitLab adds the closing period itself, and raises an error if the reason has one. Remove it.',
    quoteMilestone: 'Change to {{text}}.',
    removePeriod: 'Remove the period.',
    rewrite: 'Change to "Use `{{name}}`".',
  },
  options: {
    schema: {
      gitlabFormat: {
        description:
          "Whether to report a `deprecated:` hash that GitLab's `Deprecation` class refuses.",
        type: 'boolean',
      },
      ignoreTypes: ignoreTypesSchema,
    },
    defaults: { gitlabFormat: false as boolean, ignoreTypes: [] as string[] },
  },
  check(context, options) {
    for (const member of definitionsIn(context, options.ignoreTypes).members) {
      for (const { kind, range, edit } of (options.gitlabFormat && member.refusals?.()) || []) {
        const messageId = kind === 'badMilestone' ? 'quoteMilestone' : 'removePeriod';
        context.report({
          range,
          messageId: kind,
          data: { symbols: SYMBOLS },
          suggest: edit && [{ messageId, data: { text: edit.text }, fix: () => edit }],
        });
      }
      if (!member.deprecation) continue;
      const { range, reason, lacksMilestone } = member.deprecation;
      const whole = { range, data: { label: labelOf(member) } };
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
        range: reason.rangeOf(...replacement.range),
        messageId: 'replacement',
        data: { name },
        suggest: edit && [{ messageId: 'rewrite', data: { name }, fix: () => edit }],
      });
    }
  },
});
