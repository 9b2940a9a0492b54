import { schemaIn } from '../../schema/index.js';
import { underscore } from '../../schema/names.js';
import { locate } from '../../syntax/locate.js';
import { createRule } from '../create-rule.js';

// "Enumeration" is another word.
const WORD_ENUM = /Enum(?![a-rt-z])/;

export default createRule({
  name: 'enum-style',
  description: 'Enforce the naming of enums and of their values',
  recommended: 'error',
  reads: ['graphql', 'script', 'ruby'],
  type: 'suggestion',
  messages: {
    valueCase:
      'Write enum value `{{name}}` in upper case, as `{{upper}}`. If clients use it, add the new value and deprecate this one.',
    graphqlName:
      'Leave "Enum" out of the GraphQL name `{{name}}`: the schema already says that it is one.',
    defaultName:
      'This class puts "Enum" into the schema as `{{name}}`. Give it a `graphql_name` without that word.',
    className: 'End the name of enum class `{{name}}` with "Enum".',
  },
  check(context) {
    const { types, members } = schemaIn(context);
    for (const { kind, name, deprecation } of members) {
      if (kind !== 'enum value' || !name || deprecation || !/[a-z]/.test(name.text)) continue;
      const data = { name: name.text, upper: underscore(name.text).toUpperCase() };
      context.report({ loc: locate(context, name.range), messageId: 'valueCase', data });
    }

    for (const { kind, name, className, isPartial } of types) {
      if (kind !== 'enum' || isPartial) continue;
      if (name && WORD_ENUM.test(name.text)) {
        const messageId = name.range[0] === className?.range[0] ? 'defaultName' : 'graphqlName';
        context.report({ loc: locate(context, name.range), messageId, data: { name: name.text } });
      }
      if (className && !className.text.endsWith('Enum')) {
        const data = { name: className.text };
        context.report({ loc: locate(context, className.range), messageId: 'className', data });
      }
    }
  },
});
