import phraseAddMutation from './phrase_add.mutation.graphql';
import { prependPhrase } from './prepend_phrase.js';

export async function addPhrase(client, { projectPath, key, text }) {
  const { data } = await client.mutate({
    mutation: phraseAddMutation,
    variables: { input: { projectPath, key, text } },
    optimisticResponse: {
      phraseCreate: {
        __typename: 'PhraseCreatePayload',
        phrase: { __typename: 'Phrase', id: 'pending', key },
      },
    },
    update(cache, { data: { phraseCreate } }) {
      if (phraseCreate.errors.length > 0) return;

      const variables = { fullPath: projectPath, status: null };
      prependPhrase(cache, variables, phraseCreate.phrase);
    },
  });
  return data.phraseCreate.errors;
}
