import { ApolloClient, gql, InMemoryCache } from '@apollo/client/core';

export const createClient = (link) =>
  new ApolloClient({ link, cache: new InMemoryCache() });

export const assigneeQuery = gql`
  query assigneeName($id: ID!) {
    phrase(id: $id) {
      id
      ... on Assignable {
        translator {
          id
          name
        }
      }
    }
  }
`;
