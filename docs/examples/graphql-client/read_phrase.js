import phraseFragment from './phrase.fragment.graphql';

export function readPhrase(cache, id) {
  return cache.readFragment({
    id: cache.identify({ __typename: 'Phrase', id }),
    fragment: phraseFragment,
    // The document also holds the imported UserFields, so Apollo has to be told which to read.
    fragmentName: 'PhraseFields',
  });
}
