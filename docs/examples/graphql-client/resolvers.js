import suggestionsQuery from './suggestions.query.graphql';

export const resolvers = {
  Query: {
    async suggestions(_, { text }) {
      const response = await fetch(
        `/api/suggestions?${new URLSearchParams({ text })}`,
      );
      if (!response.ok)
        throw new Error(`Suggestions failed with status ${response.status}`);

      const translations = await response.json();
      return translations.map((translation) => ({
        __typename: 'Suggestion',
        translation,
      }));
    },
  },
  Mutation: {
    suggestionsClear(_, { text }, { cache }) {
      cache.writeQuery({
        query: suggestionsQuery,
        variables: { text },
        data: { suggestions: [] },
        overwrite: true,
      });
      return true;
    },
  },
};
