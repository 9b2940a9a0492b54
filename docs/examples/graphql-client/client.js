import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client/core';

export function createClient({ link, typePolicies, resolvers } = {}) {
  return new ApolloClient({
    link: link ?? new HttpLink({ uri: '/api/graphql' }),
    cache: new InMemoryCache({ typePolicies }),
    resolvers,
  });
}
