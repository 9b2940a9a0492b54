import type { JSONSchema } from '@typescript-eslint/utils';

export interface DescriptionStyleOptions {
  readonly period: 'never' | 'always' | false;
  readonly forbiddenStarts: readonly string[];
  readonly timestamp: boolean;
  readonly timeTypes: readonly string[];
  readonly boolean: boolean;
  readonly deprecation: boolean;
}

const listOf = (description: string): JSONSchema.JSONSchema4 => ({
  description,
  type: 'array',
  items: { type: 'string', minLength: 1 },
  uniqueItems: true,
});

export const descriptionStyleOptions: {
  readonly schema: Record<keyof DescriptionStyleOptions, JSONSchema.JSONSchema4>;
  readonly defaults: DescriptionStyleOptions;
} = {
  schema: {
    period: {
      description:
        'Whether a description closes with a period: `"never"`, `"always"`, or `false` for either.',
      type: ['string', 'boolean'],
      enum: ['never', 'always', false],
    },
    forbiddenStarts: listOf('Words that a description must not start with, in any letter case.'),
    timestamp: {
      description: 'Whether the description of a time must have the word "timestamp".',
      type: 'boolean',
    },
    timeTypes: listOf(
      'Names of the types that hold a time. `Time` also stands for `Types::TimeType`.',
    ),
    boolean: {
      description: 'Whether the description of a Boolean must say what it does.',
      type: 'boolean',
    },
    deprecation: {
      description: 'Whether to report a description that announces a deprecation.',
      type: 'boolean',
    },
  },
  defaults: {
    period: 'never',
    forbiddenStarts: ['The'],
    timestamp: true,
    timeTypes: ['Time', 'DateTime', 'ISO8601DateTime', 'Timestamp'],
    boolean: false,
    deprecation: false,
  },
};
