export function loadNextPage(query, after) {
  return query.fetchMore({
    variables: { after },
    updateQuery: (previous, { fetchMoreResult }) => ({
      project: {
        ...previous.project,
        phrases: {
          ...previous.project.phrases,
          nodes: [
            ...previous.project.phrases.nodes,
            ...fetchMoreResult.project.phrases.nodes,
          ],
        },
      },
    }),
  });
}
