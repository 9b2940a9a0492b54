import type { Rule } from '../create-rule.js';
import analyzerFieldDefinition from './analyzer-field-definition.js';
import baseMemberClasses from './base-member-classes.js';
import batchResults from './batch-results.js';
import boundedListArguments from './bounded-list-arguments.js';
import connectionOrder from './connection-order.js';
import deprecationStyle from './deprecation-style.js';
import descriptionStyle from './description-style.js';
import enumStyle from './enum-style.js';
import featureFlagDescription from './feature-flag-description.js';
import graphqlNameFirst from './graphql-name-first.js';
import lookaheadConnection from './lookahead-connection.js';
import lookaheadExtras from './lookahead-extras.js';
import multiplexContext from './multiplex-context.js';
import mutationNaming from './mutation-naming.js';
import mutationPayloadErrors from './mutation-payload-errors.js';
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
import nullableMutationResult from './nullable-mutation-result.js';
import nullablePayloadFields from './nullable-payload-fields.js';
import permissionFields from './permission-fields.js';
import readyReturns from './ready-returns.js';
import requireAuthorization from './require-authorization.js';
import requireDescription from './require-description.js';
import requireGraphqlName from './require-graphql-name.js';
import resolverDeclarations from './resolver-declarations.js';
import resolverKeywords from './resolver-keywords.js';
import schemaLimits from './schema-limits.js';
import timeOffset from './time-offset.js';
import timeType from './time-type.js';
import tracerYields from './tracer-yields.js';
import typeClassName from './type-class-name.js';
import typedIdLookup from './typed-id-lookup.js';

export const rules: readonly Rule[] = [
  analyzerFieldDefinition,
  baseMemberClasses,
  batchResults,
  boundedListArguments,
  connectionOrder,
  deprecationStyle,
  descriptionStyle,
  enumStyle,
  featureFlagDescription,
  graphqlNameFirst,
  lookaheadConnection,
  lookaheadExtras,
  multiplexContext,
  mutationNaming,
  mutationPayloadErrors,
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
  nullableMutationResult,
  nullablePayloadFields,
  permissionFields,
  readyReturns,
  requireAuthorization,
  requireDescription,
  requireGraphqlName,
  resolverDeclarations,
  resolverKeywords,
  schemaLimits,
  timeOffset,
  timeType,
  tracerYields,
  typeClassName,
  typedIdLookup,
];
