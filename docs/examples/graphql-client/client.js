import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client/core';

export function createClient({
  link = new HttpLink({ uri: '/api/graphql' }),
  typePolicies,
  possibleTypes,
  resolvers,
} = {}) {
  return new ApolloClient({
    link,
    cache: new InMemoryCache({ typePolicies, possibleTypes }),
    resolvers,
  });
}
