import type { Linter } from 'eslint';

/** The rules that some examples are spared, on their pages and in the playground alike. */
export function exampleExemptions(examplesFolder: string): Linter.Config[] {
  return [
    // Each of these scripts shows one behavior of the gem, and leaves out what a real server adds.
    {
      files: [`${examplesFolder}graphql-ruby/**`],
      rules: {
        'guiderail/require-authorization': 'off',
        'guiderail/require-graphql-name': 'off',
        'guiderail/schema-limits': 'off',
      },
    },
    // The tutorial's application has no users.
    {
      files: [`${examplesFolder}tutorial/**`],
      rules: { 'guiderail/require-authorization': 'off' },
    },
  ];
}
