import { underscore } from '../../common/names.js';
import { schemaIn } from '../../schema/index.js';
import type { Name } from '../../schema/model.js';
import { wordsOf } from '../../schema/names.js';
import { ACTIONS, BASIC_ACTIONS } from '../../schema/verbs.js';
import { mountsIn } from '../../server/definitions/mounts.js';
import { createRule } from '../create-rule.js';

// In `ArchiveDelete` the first word is the resource. In `signIn` and `setUp` there is none.
function leadingVerbOf([first, ...rest]: readonly Name[]): Name | undefined {
  const last = rest.at(-1)?.text;
  if (!first || !last || BASIC_ACTIONS.has(last) || /^(?:in|out|up)$/.test(rest[0]?.text ?? ''))
    return undefined;
  return ACTIONS.has(first.text) ? first : undefined;
}

const lettersOf = (name: string): string => name.replaceAll('_', '').toLowerCase();

export default createRule({
  name: 'mutation-naming',
  description: 'Enforce mutation names that put the resource first and the action after it',
  recommended: 'warn',
  reads: ['graphql', 'script', 'ruby'],
  presetOptions: { handbook: { fieldName: true }, all: { fieldName: true } },
  type: 'suggestion',
  messages: {
    verbFirst:
      'Mutation `{{name}}` starts with its verb. Put the resource first and "{{verb}}" after it, so that related mutations sort together.',
    destroy: 'Say "delete" instead of "destroy" in the name of mutation `{{name}}`.',
    fieldName:
      'Name this field `{{expected}}`, after the `graphql_name` of its mutation, so that clients can guess the names of its input and payload types.',
    unnamed:
      'Give mutation `{{name}}` a `graphql_name`, so that its input and payload types do not collide with those of another class named `{{name}}`.',
  },
  options: {
    schema: {
      fieldName: {
        description: 'Whether a Ruby field must be named after the `graphql_name` of its mutation.',
        type: 'boolean',
      },
    },
    defaults: { fieldName: false },
  },
  check(context, options) {
    for (const { field, graphqlName } of options.fieldName ? mountsIn(context) : []) {
      if (lettersOf(field.text) === lettersOf(graphqlName)) continue;
      const data = { expected: underscore(graphqlName) };
      context.report({ range: field.range, messageId: 'fieldName', data });
    }

    for (const { name, unnamedClass, isDeprecated } of schemaIn(context).mutations) {
      if (unnamedClass) {
        const data = { name: unnamedClass.text };
        context.report({ range: unnamedClass.range, messageId: 'unnamed', data });
      }
      if (!name || isDeprecated) continue;

      const words = wordsOf(name);
      const verb = leadingVerbOf(words);
      if (verb) {
        const data = { name: name.text, verb: verb.text === 'destroy' ? 'delete' : verb.text };
        context.report({ range: name.range, messageId: 'verbFirst', data });
      }
      const destroy = words.find(({ text }) => text === 'destroy');
      if (destroy) {
        const data = { name: name.text };
        context.report({ range: destroy.range, messageId: 'destroy', data });
      }
    }
  },
});
