import { ApolloLink, Observable } from '@apollo/client/core';
import { buildASTSchema, getOperationAST, graphql, print } from 'graphql';
import typeDefs from '../schema.graphql';
import { createRoot } from './resolvers.js';
import { createStore } from './store.js';

export { PROJECT_PATH, phraseId, userId } from './store.js';

const schema = buildASTSchema(typeDefs);

async function run({ query, variables }, rootValue) {
  const result = await graphql({
    schema,
    source: print(query),
    rootValue,
    variableValues: variables,
  });
  // As over HTTP, the client gets a copy that holds nothing but JSON.
  return JSON.parse(JSON.stringify(result));
}

/**
 * Runs the example schema in memory, and answers as the Ruby application answers a maintainer.
 * Give `link` to an Apollo client in place of an `HttpLink`.
 * The project starts with phrases 1 to `phraseCount`, and the users are 1 to 3.
 */
export function createServer({ phraseCount = 5 } = {}) {
  const store = createStore(phraseCount);
  const subscribers = new Set();
  const rootValue = createRoot(store, (phrase) =>
    subscribers.forEach((notify) => notify({ ...phrase })),
  );
  const requests = [];
  const failures = [];
  let gate;

  async function respond({ query, variables, operationName }) {
    requests.push({ operationName, variables, query: print(query) });
    const failure = failures.shift();
    await gate;
    if (failure) throw failure;
    return run({ query, variables }, rootValue);
  }

  function subscribe(operation, observer) {
    async function notify(phrase) {
      let isWatched = false;
      const result = await run(operation, {
        phraseUpdated({ id }) {
          isWatched = id === phrase.id;
          return phrase;
        },
      });
      if (isWatched || result.errors) observer.next(result);
    }
    subscribers.add(notify);
    return () => subscribers.delete(notify);
  }

  const link = new ApolloLink(
    (operation) =>
      new Observable((observer) => {
        if (getOperationAST(operation.query).operation === 'subscription')
          return subscribe(operation, observer);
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
