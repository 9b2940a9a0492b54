import { addSelections } from '../../operations/add-selections.js';
import { isKeyTaken } from '../../operations/fields.js';
import { mutationsIn, type Mutation } from '../../operations/mutations.js';
import { unselectedErrors } from '../../operations/payload-errors.js';
import { createRule } from '../create-rule.js';
import { errorFieldsOption, SETTING_HINT } from '../error-fields-option.js';

const quoteAll = (names: readonly string[], separator: string): string =>
  names.map((name) => `\`${name}\``).join(separator);

function isSelectedSometimes(mutation: Mutation, names: readonly string[]): boolean {
  return names.some((name) => mutation.selects({ path: [name] }) === 'yes');
}

export default createRule({
  name: 'mutation-requires-errors',
  description: 'Require every mutation to select its `errors`',
  recommended: 'error',
  essential: 'error',
  reads: ['graphql', 'script'],
  type: 'problem',
  fixable: 'code',
  hasSuggestions: true,
  messages: {
    missing:
      '`{{mutation}}` does not select {{errors}}, so a refused change looks like a success. Select it.{{hint}}',
    missingOnMembers:
      '`{{mutation}}` does not select {{errors}} on {{members}}, so a refused change looks like a success. Select it there.',
    conditional:
      '`{{mutation}}` selects {{errors}} only in some cases, so a refused change can look like a success. Select it without a condition.',
    missingFailures:
      '`{{mutation}}` can return {{members}}, but selects nothing that tells a failure from a success. Select `__typename`, and the fields of those types.',
    add: 'Select `{{name}}`.',
  },
  options: errorFieldsOption,
  check(context, { fields }) {
    for (const mutation of mutationsIn(context)) {
      const unselected = unselectedErrors(context, mutation, fields);
      if (!unselected) continue;

      const { field, type } = mutation;
      const { names, members, remedy, isAssumed } = unselected;
      const wholePayload = isSelectedSometimes(mutation, names) ? 'conditional' : 'missing';
      const onMembers = names.length > 0 ? 'missingOnMembers' : 'missingFailures';
      // Without the payload's type, the errors may turn out to need subfields.
      const guesses = type ? [] : names.filter((name) => !isKeyTaken(mutation, name));
      context.report({
        range: mutation.range,
        messageId: members.length > 0 ? onMembers : wholePayload,
        data: {
          mutation: mutation.node.name.value,
          errors: quoteAll(names, ' or '),
          members: quoteAll(members, ', '),
          hint: isAssumed ? SETTING_HINT : '',
        },
        fix: () => (field && remedy && addSelections(field, remedy)) ?? null,
        suggest: guesses.map((name) => ({
          messageId: 'add' as const,
          data: { name },
          fix: () => (field && addSelections(field, [{ head: name }])) ?? null,
        })),
      });
    }
  },
});
