import phrasePageQuery from './phrase_page.query.graphql';

const PAGE_SIZE = 100;
const MAX_REQUESTS = 10;

export async function fetchAllPhrases(client, fullPath) {
  const phrases = [];
  let after = null;

  for (let request = 0; request < MAX_REQUESTS; request += 1) {
    const { data } = await client.query({
      query: phrasePageQuery,
      variables: { fullPath, first: PAGE_SIZE, after },
      fetchPolicy: 'no-cache',
    });
    if (!data.project) throw new Error(`There is no project at ${fullPath}`);

    const { nodes, pageInfo } = data.project.phrases;
    phrases.push(...nodes);
    if (!pageInfo.hasNextPage) return { phrases, isComplete: true };
    after = pageInfo.endCursor;
  }
  return { phrases, isComplete: false };
}
