import type { JSONSchema } from '@typescript-eslint/utils';

export interface ErrorFieldsOptions {
  readonly fields?: readonly string[];
}

/** Ends a message where nothing in the project shows how its API reports errors. */
export const SETTING_HINT =
  ' If this API reports failures in another way, name its error fields in `settings.guiderail.errorFields`, or set that to `[]`.';

/** The `fields` option, for every rule that looks for a mutation's errors. */
export const errorFieldsOption: {
  readonly schema: Record<'fields', JSONSchema.JSONSchema4>;
  readonly defaults: ErrorFieldsOptions;
} = {
  schema: {
    fields: {
      description:
        "Names of the payload fields that hold a mutation's errors. Any one suffices. Without it, the rule follows the API's error convention.",
      type: 'array',
      items: { type: 'string', pattern: '^[_A-Za-z][_0-9A-Za-z]*$' },
      minItems: 1,
      uniqueItems: true,
    },
  },
  defaults: {},
};
