import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client/core';

function mergePages(existing, incoming, { args, readField }) {
  // With no cursor, this is a first page or a cache update: replace.
  if (!existing || !incoming || !args?.after) return incoming;

  const ids = new Set(existing.nodes.map((node) => readField('id', node)));
  const added = incoming.nodes.filter(
    (node) => !ids.has(readField('id', node)),
  );
  return { ...incoming, nodes: [...existing.nodes, ...added] };
}

const typePolicies = {
  Project: {
    fields: {
      phrases: { keyArgs: false, merge: mergePages },
    },
  },
};

export function createClient(link = new HttpLink({ uri: '/api/graphql' })) {
  return new ApolloClient({
    link,
    cache: new InMemoryCache({ typePolicies }),
  });
}
