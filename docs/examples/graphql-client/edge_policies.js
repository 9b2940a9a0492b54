export const typePolicies = {
  PhraseConnection: {
    fields: {
      edges: {
        // Leave out each edge whose node has been evicted.
        read: (edges, { canRead, readField }) =>
          edges?.filter((edge) => canRead(readField('node', edge))),
      },
    },
  },
};
