import type { JSONSchema } from '@typescript-eslint/utils';
import { schemaIn } from '../../schema/index.js';
import type { Schema, SchemaType } from '../../schema/model.js';
import type { FileContext } from '../../syntax/types.js';

export const ignoreTypesSchema: JSONSchema.JSONSchema4 = {
  description: 'Names of types to leave alone, with their members. `*` stands for any text.',
  type: 'array',
  items: { type: 'string', pattern: '^[\\w*]+$' },
  uniqueItems: true,
};

/** The file's types and members, less those that the option `ignoreTypes` exempts. */
export function definitionsIn(
  context: FileContext,
  ignoreTypes: readonly string[],
): Pick<Schema, 'types' | 'members'> {
  const schema = schemaIn(context);
  if (ignoreTypes.length === 0) return schema;
  const pattern = new RegExp(`^(?:${ignoreTypes.join('|').replace(/\*+/g, '.*')})$`);
  const isChecked = (type: SchemaType | undefined): boolean =>
    ![type?.name, type?.className].some((name) => name && pattern.test(name.text));
  return {
    types: schema.types.filter(isChecked),
    members: schema.members.filter(({ owner }) => isChecked(owner)),
  };
}
