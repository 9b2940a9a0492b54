import type { JSONSchema } from '@typescript-eslint/utils';

export interface ErrorFieldsOptions {
  readonly fields: readonly string[];
}

/** The `fields` option, for every rule that looks for a mutation's errors. */
export const errorFieldsOption: {
  readonly schema: Record<'fields', JSONSchema.JSONSchema4>;
  readonly defaults: ErrorFieldsOptions;
} = {
  schema: {
    fields: {
      description: "Names of the payload fields that hold a mutation's errors. Any one suffices.",
      type: 'array',
      items: { type: 'string', pattern: '^[_A-Za-z][_0-9A-Za-z]*$' },
      minItems: 1,
      uniqueItems: true,
    },
  },
  defaults: { fields: ['errors'] },
};
