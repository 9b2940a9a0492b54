import phrasePageQuery from './phrase_page.query.graphql';

export async function fetchAllPhrases(client, fullPath, after = null) {
  const { data } = await client.query({
    query: phrasePageQuery,
    variables: { fullPath, first: 100, after },
  });
  const { nodes, pageInfo } = data.project.phrases;
  if (pageInfo.hasNextPage) {
    return [
      ...nodes,
      ...(await fetchAllPhrases(client, fullPath, pageInfo.endCursor)),
    ];
  }
  return nodes;
}
