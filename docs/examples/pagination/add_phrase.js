import phraseAddMutation from './phrase_add.mutation.graphql';
import { prependPhrase } from './prepend_phrase.js';

let pendingCount = 0;

/** Resolves to the problems to show the user: none on success. */
export async function addPhrase(client, { projectPath, key, text }) {
  pendingCount += 1;
  const { data } = await client.mutate({
    mutation: phraseAddMutation,
    variables: { input: { projectPath, key, text } },
    errorPolicy: 'none',
    optimisticResponse: {
      phraseCreate: {
        __typename: 'PhraseCreatePayload',
        phrase: { __typename: 'Phrase', id: `pending-${pendingCount}`, key },
        errors: [],
      },
    },
    update(cache, { data: { phraseCreate } }) {
      if (phraseCreate.errors.length > 0) return;

      // A new phrase belongs in the unfiltered list and the MISSING list.
      for (const status of [null, 'MISSING']) {
        const variables = { fullPath: projectPath, status };
        prependPhrase(cache, variables, phraseCreate.phrase);
      }
    },
  });
  return data.phraseCreate.errors;
}
