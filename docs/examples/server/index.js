import { ApolloLink, Observable } from '@apollo/client/core';
import { buildASTSchema, graphql, print } from 'graphql';
import typeDefs from '../schema.graphql';
import { createRoot } from './resolvers.js';
import { createStore } from './store.js';

export { PROJECT_PATH, phraseId, userId } from './store.js';

const schema = buildASTSchema(typeDefs);

/**
 * Runs the example schema in memory. Give `link` to an Apollo client in place of an `HttpLink`.
 * The project starts with phrases 1 to `phraseCount`, and the users are 1 to 3.
 */
export function createServer({ phraseCount = 5 } = {}) {
  const store = createStore(phraseCount);
  const rootValue = createRoot(store);
  const requests = [];
  const failures = [];
  let gate;

  async function respond({ query, variables, operationName }) {
    requests.push({ operationName, variables, query: print(query) });
    const failure = failures.shift();
    await gate;
    if (failure) throw failure;
    const source = print(query);
    const result = await graphql({
      schema,
      source,
      rootValue,
      variableValues: variables,
    });
    // As over HTTP, the client gets a copy that holds nothing but JSON.
    return JSON.parse(JSON.stringify(result));
  }

  const link = new ApolloLink(
    (operation) =>
      new Observable((observer) => {
        respond(operation).then(
          (result) => {
            observer.next(result);
            observer.complete();
          },
          (error) => observer.error(error),
        );
      }),
  );

  return {
    link,
    /** The data, to inspect or to change as another user would. */
    store,
    /** Every request so far, as `{ operationName, variables, query }`. */
    requests,
    /** Makes the next request fail before it reaches the schema, as a lost connection does. */
    failNext(error = new TypeError('Failed to fetch')) {
      failures.push(error);
    },
    /** Holds back every response until the returned function is called. */
    pause() {
      let resume;
      gate = new Promise((resolve) => {
        resume = resolve;
      });
      return resume;
    },
  };
}
