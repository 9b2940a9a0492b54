import recentPhrasesQuery from './recent_phrases.query.graphql';

export function addToList(cache, fullPath, phrase) {
  const list = { query: recentPhrasesQuery, variables: { fullPath } };
  const cached = cache.readQuery(list);
  if (!cached) return;

  cached.project.phrases.nodes.unshift(phrase);
  cache.writeQuery({ ...list, data: cached });
}
