import type { Rule } from '../create-rule.js';
import boundedPagination from './bounded-pagination.js';
import cacheReadNull from './cache-read-null.js';
import cacheWriteVariables from './cache-write-variables.js';
import catchRequestErrors from './catch-request-errors.js';
import handleMutationErrors from './handle-mutation-errors.js';
import localResolverTypename from './local-resolver-typename.js';
import mergeKeepsConnection from './merge-keeps-connection.js';
import noApolloStubs from './no-apollo-stubs.js';
import noCacheMutation from './no-cache-mutation.js';
import noHiddenPolling from './no-hidden-polling.js';
import noManualGlobalId from './no-manual-global-id.js';
import noSharedTestClient from './no-shared-test-client.js';
import optimisticResponseShape from './optimistic-response-shape.js';
import skipMissingVariables from './skip-missing-variables.js';
import updateChecksErrors from './update-checks-errors.js';

export const rules: readonly Rule[] = [
  boundedPagination,
  cacheReadNull,
  cacheWriteVariables,
  catchRequestErrors,
  handleMutationErrors,
  localResolverTypename,
  mergeKeepsConnection,
  noApolloStubs,
  noCacheMutation,
  noHiddenPolling,
  noManualGlobalId,
  noSharedTestClient,
  optimisticResponseShape,
  skipMissingVariables,
  updateChecksErrors,
];
