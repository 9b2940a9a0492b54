import { ApolloLink, fromPromise } from '@apollo/client/core';
import { createApolloProvider } from '@vue/apollo-option';
import { createClient } from './client.js';

/** `handlers` maps an operation's name to a function from its variables to a response. */
export function createMockApollo({ handlers = {}, resolvers, typePolicies } = {}) {
  async function respond({ operationName, variables }) {
    const handler = handlers[operationName];
    if (!handler) throw new Error(`No handler for the operation ${operationName}`);
    return handler(variables);
  }

  const link = new ApolloLink((operation) => fromPromise(respond(operation)));
  return createApolloProvider({ defaultClient: createClient({ link, resolvers, typePolicies }) });
}
