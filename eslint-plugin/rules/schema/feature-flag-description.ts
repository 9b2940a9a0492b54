import { schemaIn } from '../../schema/index.js';
import { labelOf } from '../../schema/names.js';
import type { Prose } from '../../schema/prose.js';
import { createRule } from '../create-rule.js';

function mayName(description: Prose | undefined, flag: string): boolean {
  if (!description) return false;
  const wordsIn = (text: string): string => ` ${text.replace(/\W+/g, ' ')} `;
  return !description.isKnown || wordsIn(description.text).includes(wordsIn(flag));
}

export default createRule({
  name: 'feature-flag-description',
  description: "Require a field's description to name the feature flag that its value depends on",
  recommended: 'warn',
  reads: ['ruby'],
  type: 'suggestion',
  messages: {
    unnamed:
      'The method of {{label}} tests feature flag `{{flag}}`. Name the flag in the description, and say what the field returns while it is off.',
  },
  options: {
    schema: {
      calls: {
        description:
          'Calls that test the flag named by their first argument. A bare method name matches on any receiver.',
        type: 'array',
        items: { type: 'string', minLength: 1 },
        uniqueItems: true,
      },
    },
    defaults: { calls: ['Feature.enabled?', 'Feature.disabled?'] },
  },
  check(context, { calls }) {
    for (const member of schemaIn(context).members) {
      for (const flag of member.method?.flagsTestedBy(calls) ?? []) {
        if (mayName(member.description, flag)) continue;
        const data = { label: labelOf(member), flag };
        context.report({ range: member.range, messageId: 'unnamed', data });
      }
    }
  },
});
