import { bareResolversIn } from '../../server/definitions/declarations.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'resolver-declarations',
  description: 'Require a resolver to declare its `type` and its `description`',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'suggestion',
  messages: {
    type: 'Declare the `type` of resolver `{{name}}`, so that no field can disagree with what it returns.',
    description:
      'Give resolver `{{name}}` a `description`, so that every field that uses it has one.',
  },
  presetOptions: { handbook: { description: true }, all: { description: true } },
  options: {
    schema: {
      description: {
        description:
          'Whether a resolver needs a description of its own, even if its fields have one.',
        type: 'boolean',
      },
    },
    defaults: { description: false },
  },
  check(context, options) {
    for (const { name, lacks } of bareResolversIn(context)) {
      for (const messageId of lacks) {
        if (messageId === 'description' && !options.description) continue;
        context.report({ range: name.range, messageId, data: { name: name.text } });
      }
    }
  },
});
