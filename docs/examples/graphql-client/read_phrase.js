import phraseFragment from './phrase.fragment.graphql';

export function readPhrase(cache, id) {
  return cache.readFragment({
    id: cache.identify({ __typename: 'Phrase', id }),
    fragment: phraseFragment,
    // Needed because the document also holds UserFields.
    fragmentName: 'PhraseFields',
  });
}
