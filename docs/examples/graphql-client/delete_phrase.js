import phraseDeleteMutation from './phrase_delete.mutation.graphql';

/** Resolves to the problems to show the user: none on success. */
export async function deletePhrase(client, id) {
  const { data } = await client.mutate({
    mutation: phraseDeleteMutation,
    variables: { id },
    // Skip `update` and reject after a top-level error.
    errorPolicy: 'none',
    update(cache, { data: { phraseDelete } }) {
      if (phraseDelete.errors.length > 0) return;

      cache.evict({ id: cache.identify({ __typename: 'Phrase', id }) });
      cache.gc();
    },
  });
  return data.phraseDelete.errors;
}
