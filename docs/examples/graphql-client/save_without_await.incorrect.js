import phraseUpdateMutation from './phrase_update.mutation.graphql';

export function saveText(client, input, show) {
  try {
    client
      .mutate({ mutation: phraseUpdateMutation, variables: { input } })
      .then(({ data }) => show(data.phraseUpdate.errors[0] ?? 'Saved.'));
  } catch {
    show('Something went wrong. The text may not be saved.');
  }
}
