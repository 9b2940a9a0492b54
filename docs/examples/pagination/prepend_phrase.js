import { produce } from 'immer';
import phraseListQuery from './phrase_list.query.graphql';

export function prependPhrase(cache, variables, phrase) {
  cache.updateQuery({ query: phraseListQuery, variables }, (cached) => {
    const nodes = cached?.project?.phrases?.nodes;
    // Returning undefined leaves the cache as it is.
    if (!nodes || nodes.some(({ id }) => id === phrase.id)) return undefined;

    return produce(cached, (draft) => {
      draft.project.phrases.nodes.unshift(phrase);
    });
  });
}
