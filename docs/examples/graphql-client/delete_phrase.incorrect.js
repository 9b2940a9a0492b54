import phraseDeleteMutation from './phrase_delete.mutation.graphql';

export async function deletePhrase(client, id) {
  const { data } = await client.mutate({
    mutation: phraseDeleteMutation,
    variables: { id },
    update(cache) {
      cache.evict({ id: cache.identify({ __typename: 'Phrase', id }) });
    },
  });
  return data.phraseDelete.errors;
}
