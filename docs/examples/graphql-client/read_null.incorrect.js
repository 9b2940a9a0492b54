import query from './recent_phrases.query.graphql';

export function countRecentPhrases(cache, fullPath) {
  const { project } = cache.readQuery({ query, variables: { fullPath } });
  return project.phrases.nodes.length;
}
