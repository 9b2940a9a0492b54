import { produce } from 'immer';
import phraseCreateMutation from './phrase_create.mutation.graphql';
import recentPhrasesQuery from './recent_phrases.query.graphql';

/** Resolves to the problems to show the user: none on success. */
export async function createPhrase(client, { projectPath, key, text }) {
  const { data } = await client.mutate({
    mutation: phraseCreateMutation,
    variables: { input: { projectPath, key, text } },
    // Skip `update` and reject after a top-level error.
    errorPolicy: 'none',
    update(cache, { data: { phraseCreate } }) {
      if (phraseCreate.errors.length > 0) return;

      const list = {
        query: recentPhrasesQuery,
        variables: { fullPath: projectPath },
      };
      const cached = cache.readQuery(list);
      if (!cached?.project) return;

      const updated = produce(cached, (draft) => {
        draft.project.phrases.nodes.unshift(phraseCreate.phrase);
      });
      cache.writeQuery({ ...list, data: updated });
    },
  });
  return data.phraseCreate.errors;
}
