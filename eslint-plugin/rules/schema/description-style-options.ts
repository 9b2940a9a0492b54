import type { JSONSchema } from '@typescript-eslint/utils';
import { ignoreTypesSchema } from './ignore-types-options.js';

export interface DescriptionStyleOptions {
  readonly period: 'never' | 'always' | 'consistent' | false;
  readonly capital: boolean;
  readonly demonstrative: boolean;
  readonly forbiddenStarts: readonly string[];
  readonly forbiddenWords: readonly string[];
  readonly timestamp: boolean;
  readonly timestampSynonyms: readonly string[];
  readonly timeTypes: readonly string[];
  readonly boolean: boolean;
  readonly deprecation: boolean;
  readonly types: boolean;
  readonly ignoreTypes: readonly string[];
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
        'Whether a description closes with a period: `"never"`, `"always"`, `"consistent"` for what most of the schema does, or `false` for either.',
      type: ['string', 'boolean'],
      enum: ['never', 'always', 'consistent', false],
    },
    capital: {
      description: 'Whether a description must start with a capital letter.',
      type: 'boolean',
    },
    demonstrative: {
      description: 'Whether to report "this", as later releases of GitLab do.',
      type: 'boolean',
    },
    forbiddenStarts: listOf('Words that a description must not start with, in any letter case.'),
    forbiddenWords: listOf(
      'Words and phrases that a description must not have, in any letter case.',
    ),
    timestamp: {
      description: 'Whether the description of a time must have the word "timestamp".',
      type: 'boolean',
    },
    timestampSynonyms: listOf('Phrases that may stand in place of "timestamp".'),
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
    types: {
      description: 'Whether the descriptions of types are checked, as well as those of members.',
      type: 'boolean',
    },
    ignoreTypes: ignoreTypesSchema,
  },
  defaults: {
    period: 'never',
    capital: false,
    demonstrative: false,
    forbiddenStarts: ['The'],
    forbiddenWords: [],
    timestamp: true,
    timestampSynonyms: ['date and time', 'time and date', 'date/time', 'date-time', 'datetime'],
    timeTypes: ['Time', 'DateTime', 'ISO8601DateTime', 'Timestamp'],
    boolean: false,
    deprecation: false,
    types: true,
    ignoreTypes: [],
  },
};
