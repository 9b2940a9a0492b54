import type { Rule } from '../create-rule.js';
import analyzerFieldDefinition from './analyzer-field-definition.js';
import baseMemberClasses from './base-member-classes.js';
import batchResults from './batch-results.js';
import boundedListArguments from './bounded-list-arguments.js';
import connectionOrder from './connection-order.js';
import graphqlNameFirst from './graphql-name-first.js';
import lookaheadConnection from './lookahead-connection.js';
import lookaheadExtras from './lookahead-extras.js';
import multiplexContext from './multiplex-context.js';
import noBlanketRescue from './no-blanket-rescue.js';
import noContextWrite from './no-context-write.js';
import noDuplicateMembers from './no-duplicate-members.js';
import noEarlyBatchWait from './no-early-batch-wait.js';
import noExtensionState from './no-extension-state.js';
import noIgnoredMethod from './no-ignored-method.js';
import noQueryWrites from './no-query-writes.js';
import noRequestAccess from './no-request-access.js';
import noResolverInstances from './no-resolver-instances.js';
import noStructuredJson from './no-structured-json.js';
import noUnbatchedQuery from './no-unbatched-query.js';
import nullablePayloadFields from './nullable-payload-fields.js';
import permissionFields from './permission-fields.js';
import readyReturns from './ready-returns.js';
import requireAuthorization from './require-authorization.js';
import requireGraphqlName from './require-graphql-name.js';
import resolverDeclarations from './resolver-declarations.js';
import resolverKeywords from './resolver-keywords.js';
import schemaLimits from './schema-limits.js';
import timeOffset from './time-offset.js';
import tracerYields from './tracer-yields.js';
import typeClassName from './type-class-name.js';
import typedIdLookup from './typed-id-lookup.js';

export const rules: readonly Rule[] = [
  analyzerFieldDefinition,
  baseMemberClasses,
  batchResults,
  boundedListArguments,
  connectionOrder,
  graphqlNameFirst,
  lookaheadConnection,
  lookaheadExtras,
  multiplexContext,
  noBlanketRescue,
  noContextWrite,
  noDuplicateMembers,
  noEarlyBatchWait,
  noExtensionState,
  noIgnoredMethod,
  noQueryWrites,
  noRequestAccess,
  noResolverInstances,
  noStructuredJson,
  noUnbatchedQuery,
  nullablePayloadFields,
  permissionFields,
  readyReturns,
  requireAuthorization,
  requireGraphqlName,
  resolverDeclarations,
  resolverKeywords,
  schemaLimits,
  timeOffset,
  tracerYields,
  typeClassName,
  typedIdLookup,
];
