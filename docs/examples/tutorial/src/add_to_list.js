import phrasesQuery from './phrases.query.graphql';

export function addToList(cache, fullPath, phrase) {
  const list = { query: phrasesQuery, variables: { fullPath } };

  cache.updateQuery(list, (cached) => {
    // The list is not loaded yet, so there is nothing to update.
    if (!cached?.project) return undefined;

    // Cached data is read-only: return a changed copy.
    const { phrases } = cached.project;
    return {
      project: {
        ...cached.project,
        phrases: { ...phrases, nodes: [phrase, ...phrases.nodes] },
      },
    };
  });
}
