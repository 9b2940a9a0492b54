import { wrongVariablesIn } from '../../client/cache/write-variables.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'cache-write-variables',
  description: 'Require a cache write to have the variables of the query that it updates',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  messages: {
    required:
      'This write lacks `{{name}}`, which its query requires. Apollo stores the data under another key, where the query does not find it. Pass `{{name}}`.',
    dropped:
      'This write lacks `{{name}}`, which the `readQuery` that gave its data has. Apollo stores the data under another key, where the query does not find it. Use the same variables in both.',
    added:
      'This write has `{{name}}`, which the `readQuery` that gave its data lacks. Apollo stores the data under another key, so it replaces another list. Use the same variables in both.',
    changed:
      'This write has another `{{name}}` than the `readQuery` that gave its data. Apollo stores the data under another key, so it replaces another list. Use the same variables in both.',
  },
  presetOptions: { all: { checkParents: true } },
  options: {
    schema: {
      checkParents: {
        description:
          'Also report a variable that only leads to an object with an `id`. The write reaches that object, and leaves a stray entry in the cache.',
        type: 'boolean',
      },
    },
    defaults: { checkParents: false as boolean },
  },
  check(context, { checkParents }) {
    for (const variables of wrongVariablesIn(context)) {
      const wrong = variables.find(({ isOfParent }) => checkParents || !isOfParent);
      if (wrong)
        context.report({ node: wrong.node, messageId: wrong.fault, data: { name: wrong.name } });
    }
  },
});
