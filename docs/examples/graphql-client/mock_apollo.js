import { ApolloLink, fromPromise } from '@apollo/client/core';
import { createApolloProvider } from '@vue/apollo-option';
import { createClient } from './client.js';

/** `handlers` has a function for each operation, by its name. */
export function createMockApollo({
  handlers = {},
  resolvers,
  typePolicies,
} = {}) {
  async function respond({ operationName, variables }) {
    const handler = handlers[operationName];
    if (!handler)
      throw new Error(`No handler for the operation ${operationName}`);
    return handler(variables);
  }

  const link = new ApolloLink((operation) => fromPromise(respond(operation)));
  return createApolloProvider({
    defaultClient: createClient({ link, resolvers, typePolicies }),
  });
}
