import { produce } from 'immer';
import phraseAddMutation from './phrase_add.mutation.graphql';
import phraseListQuery from './phrase_list.query.graphql';

let pendingCount = 0;

function prepend(cache, variables, phrase) {
  cache.updateQuery({ query: phraseListQuery, variables }, (cached) => {
    if (!cached) return undefined;
    if (cached.project.phrases.nodes.some(({ id }) => id === phrase.id))
      return undefined;

    return produce(cached, (draft) => {
      draft.project.phrases.nodes.unshift(phrase);
    });
  });
}

/** Resolves to the problems to show the user: none on success. */
export async function addPhrase(client, { projectPath, key, text }) {
  pendingCount += 1;
  const { data } = await client.mutate({
    mutation: phraseAddMutation,
    variables: { input: { projectPath, key, text } },
    optimisticResponse: {
      phraseCreate: {
        __typename: 'PhraseCreatePayload',
        phrase: { __typename: 'Phrase', id: `pending-${pendingCount}`, key },
        errors: [],
      },
    },
    update(cache, { data: { phraseCreate } }) {
      if (phraseCreate.errors.length > 0) return;

      // It belongs in the unfiltered list and the MISSING list.
      for (const status of [null, 'MISSING']) {
        prepend(
          cache,
          { fullPath: projectPath, status },
          phraseCreate.phrase,
        );
      }
    },
  });
  return data.phraseCreate.errors;
}
