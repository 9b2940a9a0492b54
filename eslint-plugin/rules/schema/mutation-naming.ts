import { schemaIn } from '../../schema/index.js';
import type { Name } from '../../schema/model.js';
import { wordsOf } from '../../schema/names.js';
import { ACTIONS, BASIC_ACTIONS } from '../../schema/verbs.js';
import { locate } from '../../syntax/locate.js';
import { createRule } from '../create-rule.js';

// In `ArchiveDelete` the first word is the resource. In `signIn` and `setUp` there is none.
function leadingVerbOf([first, ...rest]: readonly Name[]): Name | undefined {
  const last = rest.at(-1)?.text;
  if (!first || !last || BASIC_ACTIONS.has(last) || /^(?:in|out|up)$/.test(rest[0]?.text ?? ''))
    return undefined;
  return ACTIONS.has(first.text) ? first : undefined;
}

export default createRule({
  name: 'mutation-naming',
  description: 'Enforce mutation names that put the resource first and the action after it',
  recommended: 'warn',
  reads: ['graphql', 'script', 'ruby'],
  type: 'suggestion',
  messages: {
    verbFirst:
      'Mutation `{{name}}` starts with its verb. Put the resource first and "{{verb}}" after it, so that related mutations sort together.',
    destroy: 'Say "delete" instead of "destroy" in the name of mutation `{{name}}`.',
    unnamed:
      'Give mutation `{{name}}` a `graphql_name`, so that its input and payload types do not collide with those of another class named `{{name}}`.',
  },
  check(context) {
    for (const { name, unnamedClass, isDeprecated } of schemaIn(context).mutations) {
      if (unnamedClass) {
        const data = { name: unnamedClass.text };
        context.report({ loc: locate(context, unnamedClass.range), messageId: 'unnamed', data });
      }
      if (!name || isDeprecated) continue;

      const words = wordsOf(name);
      const verb = leadingVerbOf(words);
      if (verb) {
        const data = { name: name.text, verb: verb.text === 'destroy' ? 'delete' : verb.text };
        context.report({ loc: locate(context, name.range), messageId: 'verbFirst', data });
      }
      const destroy = words.find(({ text }) => text === 'destroy');
      if (destroy) {
        const data = { name: name.text };
        context.report({ loc: locate(context, destroy.range), messageId: 'destroy', data });
      }
    }
  },
});
