import { makeVar } from '@apollo/client/core';

export const pinnedIds = makeVar([]);

export function togglePin(id) {
  const ids = pinnedIds();
  pinnedIds(
    ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
  );
}

export const typePolicies = {
  Phrase: {
    fields: {
      isPinned: {
        read: (_, { readField }) => pinnedIds().includes(readField('id')),
      },
    },
  },
};
