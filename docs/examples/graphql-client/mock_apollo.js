import { ApolloLink, fromPromise } from '@apollo/client/core';
import { createClient } from './client.js';

/** `handlers` has a function for each operation, by its name. */
export function createMockClient({ handlers = {}, ...options } = {}) {
  async function respond({ operationName, variables }) {
    const handler = handlers[operationName];
    if (!handler)
      throw new Error(`No handler for the operation ${operationName}`);
    return handler(variables);
  }

  const link = new ApolloLink((operation) => fromPromise(respond(operation)));
  return createClient({ ...options, link });
}
