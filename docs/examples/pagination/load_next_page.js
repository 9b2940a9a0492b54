import { produce } from 'immer';

function appendPage(previous, { fetchMoreResult }) {
  const { nodes, pageInfo } = fetchMoreResult.project.phrases;
  return produce(previous, (draft) => {
    draft.project.phrases.nodes.push(...nodes);
    draft.project.phrases.pageInfo = pageInfo;
  });
}

/** `query` is a smart query, or what `useQuery` returns. */
export function loadNextPage(query, after) {
  return query.fetchMore({ variables: { after }, updateQuery: appendPage });
}
