import type { Library } from '../library.js';
import { apolloAngular } from './apollo-angular.js';
import { apolloCache } from './apollo-cache.js';
import { apolloClient } from './apollo-client.js';
import { apolloReact } from './apollo-react.js';
import { plainFetch } from './fetch.js';
import { graphqlRequest } from './graphql-request.js';
import { hydrogen } from './hydrogen.js';
import { react } from './react.js';
import { relay } from './relay.js';
import { urql } from './urql.js';
import { vueApolloComposable } from './vue-apollo-composable.js';
import { vueApolloOption } from './vue-apollo-option.js';

/** Where two have the same spelling, the earlier one is meant. */
export const LIBRARIES: readonly Library[] = [
  vueApolloComposable,
  vueApolloOption,
  apolloReact,
  apolloAngular,
  apolloClient,
  apolloCache,
  urql,
  relay,
  hydrogen,
  graphqlRequest,
  plainFetch,
  react,
];
