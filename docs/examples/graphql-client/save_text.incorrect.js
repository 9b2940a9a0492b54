import phraseUpdateMutation from './phrase_update.mutation.graphql';

export async function saveText(client, id, text) {
  try {
    await client.mutate({
      mutation: phraseUpdateMutation,
      variables: { input: { id, text } },
    });
    return 'Saved.';
  } catch {
    return 'The phrase could not be saved.';
  }
}
