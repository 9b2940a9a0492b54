import { relative } from 'node:path';

/** The faults of test/example-project. */
export const EXAMPLE_FINDINGS = [
  'app/graphql/types/phrase_type.rb:9 guiderail/require-description',
  'app/graphql/types/phrase_type.rb:10 guiderail/description-style',
  'app/queries/create_phrase.mutation.graphql:5 guiderail/mutation-requires-errors',
  'app/widgets/translations.js:7 guiderail/extension-required-keys',
];

/** Turns the output of `eslint --format json` into lines such as those above. */
export function findingsIn(json, cwd) {
  return JSON.parse(json).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) =>
        `${relative(cwd, filePath).replaceAll('\\', '/')}:${line} ${ruleId ?? message}`,
    ),
  );
}
