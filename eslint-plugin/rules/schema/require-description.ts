import type { SchemaType } from '../../schema/model.js';
import { labelOf } from '../../schema/names.js';
import { isMissing } from '../../schema/prose.js';
import { isRootField } from '../../schema/root-fields.js';
import { createRule } from '../create-rule.js';
import { definitionsIn, ignoreTypesSchema } from './ignore-types-options.js';

// A resolver's description may stand on each field that uses it instead.
const isPublished = ({ kind, isPartial }: SchemaType): boolean => !isPartial && kind !== 'resolver';

export default createRule({
  name: 'require-description',
  description: 'Require a description on every field, argument and enum value',
  recommended: 'error',
  reads: ['graphql', 'script', 'ruby'],
  type: 'suggestion',
  messages: {
    missing: 'Add a description to {{label}}.',
    blank: 'The description of {{label}} is blank. Say what it holds or does.',
  },
  options: {
    schema: {
      types: {
        description: 'Whether types, directives and Ruby mutation classes need a description too.',
        type: 'boolean',
      },
      rootFieldsOnly: {
        description:
          'Whether, of all members, only the fields of the query, mutation and subscription roots need one.',
        type: 'boolean',
      },
      ignoreTypes: ignoreTypesSchema,
    },
    defaults: { types: false, rootFieldsOnly: false, ignoreTypes: [] as string[] },
  },
  check(context, options) {
    const { types, members } = definitionsIn(context, options.ignoreTypes);
    const undescribed = members.filter(
      (member) =>
        isMissing(member.description) && (!options.rootFieldsOnly || isRootField(context, member)),
    );
    const definitions = [...(options.types ? types.filter(isPublished) : []), ...undescribed];
    for (const definition of definitions) {
      const { description, range } = definition;
      if (!isMissing(description)) continue;
      // In SDL a definition starts with its description.
      const start = description && description.range[0] < range[0] ? description.range : range;
      context.report({
        range: start,
        messageId: description ? 'blank' : 'missing',
        data: { label: labelOf(definition) },
      });
    }
  },
});
