import { duplicatesIn } from '../../server/definitions/duplicates.js';
import { locate } from '../../syntax/locate.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-duplicate-members',
  description: 'Disallow defining a field, argument or enum value twice in a class',
  essential: 'error',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    duplicate:
      'The {{kind}} `{{name}}` is already defined {{where}}. Remove one definition: from graphql-ruby 1.13, two can raise DuplicateNamesError.',
  },
  check(context) {
    for (const { kind, name, range, first, origin } of duplicatesIn(context)) {
      const where = first
        ? `on line ${locate(context, first).start.line}`
        : (origin ?? 'elsewhere for this class');
      context.report({ range, messageId: 'duplicate', data: { kind, name, where } });
    }
  },
});
