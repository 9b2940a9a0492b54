import { groupBy } from '../../common/collections.js';
import { underscore } from '../../common/names.js';
import type { Member, SchemaType } from '../../schema/model.js';
import { createRule } from '../create-rule.js';
import { definitionsIn, ignoreTypesSchema } from './ignore-types-options.js';

// "Enumeration" is another word.
const WORD_ENUM = /Enum(?![a-rt-z])/;
const DIRECTION = /^(?:asc|desc)(?:ending)?(?:_nulls_(?:first|last))?$/i;

function directionEnumsAmong(members: readonly Member[]): SchemaType[] {
  const enums = groupBy(members, ({ kind, owner }) => (kind === 'enum value' ? owner : undefined));
  return [...enums]
    .filter(
      ([, values]) =>
        values.length > 1 && values.every(({ name }) => DIRECTION.test(name?.text ?? '')),
    )
    .map(([owner]) => owner);
}

export default createRule({
  name: 'enum-style',
  description: 'Enforce the naming of enums and of their values',
  recommended: 'error',
  reads: ['graphql', 'script', 'ruby'],
  presetOptions: { handbook: { sortOrder: true }, all: { sortOrder: true } },
  type: 'suggestion',
  messages: {
    valueCase:
      'Write enum value `{{name}}` in upper case, as `{{upper}}`. If clients use it, add the new value and deprecate this one.',
    graphqlName:
      'Leave "Enum" out of the GraphQL name `{{name}}`: the schema already says that it is one.',
    defaultName:
      'This class puts "Enum" into the schema as `{{name}}`. Give it a `graphql_name` without that word.',
    className: 'End the name of enum class `{{name}}` with "Enum".',
    sortOrder:
      'This enum holds only a direction, so clients can combine it with any property. List each supported order as one value, such as `KEY_ASC`.',
  },
  options: {
    schema: {
      valueCase: { description: 'Whether values must be in upper case.', type: 'boolean' },
      graphqlName: {
        description: 'Whether to report a GraphQL name with the word `Enum`.',
        type: 'boolean',
      },
      className: {
        description: 'Whether the name of a Ruby enum class must end in `Enum`.',
        type: 'boolean',
      },
      sortOrder: {
        description: 'Whether to report an enum that holds only the direction of a sort.',
        type: 'boolean',
      },
      ignoreTypes: ignoreTypesSchema,
    },
    defaults: {
      valueCase: true,
      graphqlName: true,
      className: true,
      sortOrder: false,
      ignoreTypes: [] as string[],
    },
  },
  check(context, options) {
    const { types, members } = definitionsIn(context, options.ignoreTypes);
    for (const { kind, name, deprecation } of options.valueCase ? members : []) {
      if (kind !== 'enum value' || !name || deprecation || !/[a-z]/.test(name.text)) continue;
      const data = { name: name.text, upper: underscore(name.text).toUpperCase() };
      context.report({ range: name.range, messageId: 'valueCase', data });
    }

    for (const { range } of options.sortOrder ? directionEnumsAmong(members) : []) {
      context.report({ range, messageId: 'sortOrder' });
    }

    for (const { kind, name, className, isPartial } of types) {
      if (kind !== 'enum' || isPartial) continue;
      if (options.graphqlName && name && WORD_ENUM.test(name.text)) {
        const messageId = name.range[0] === className?.range[0] ? 'defaultName' : 'graphqlName';
        context.report({ range: name.range, messageId, data: { name: name.text } });
      }
      if (options.className && className && !className.text.endsWith('Enum')) {
        const data = { name: className.text };
        context.report({ range: className.range, messageId: 'className', data });
      }
    }
  },
});
