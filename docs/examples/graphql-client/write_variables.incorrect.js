import { produce } from 'immer';
import query from './recent_phrases.query.graphql';

export function addToList(cache, { fullPath, status }, phrase) {
  const cached = cache.readQuery({ query, variables: { fullPath, status } });
  if (!cached) return;

  const data = produce(cached, (draft) => {
    draft.project.phrases.nodes.unshift(phrase);
  });
  cache.writeQuery({ query, variables: { fullPath }, data });
}
