function mergePages(existing, incoming, { args, readField }) {
  // With no cursor, this is a first page or a cache update: replace.
  if (!existing || !incoming || !args?.after) return incoming;

  // The items are references, so read their fields with `readField`.
  const ids = new Set(existing.nodes.map((node) => readField('id', node)));
  const added = incoming.nodes.filter(
    (node) => !ids.has(readField('id', node)),
  );
  // `incoming` supplies `__typename` and the new `pageInfo`.
  return { ...incoming, nodes: [...existing.nodes, ...added] };
}

export const typePolicies = {
  Project: {
    fields: {
      phrases: { keyArgs: ['status'], merge: mergePages },
    },
  },
};
