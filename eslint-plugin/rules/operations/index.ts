import type { Rule } from '../create-rule.js';
import aliasRequiresTypename from './alias-requires-typename.js';
import connectionKeyArguments from './connection-key-arguments.js';
import connectionPageInfo from './connection-page-info.js';
import connectionPageSize from './connection-page-size.js';
import mutationRequiresErrors from './mutation-requires-errors.js';
import noBrokenSources from './no-broken-sources.js';
import operationFileName from './operation-file-name.js';
import requireOperationName from './require-operation-name.js';
import requirePossibleTypes from './require-possible-types.js';
import selectId from './select-id.js';
import uniqueFragmentName from './unique-fragment-name.js';

export const rules: readonly Rule[] = [
  aliasRequiresTypename,
  connectionKeyArguments,
  connectionPageInfo,
  connectionPageSize,
  mutationRequiresErrors,
  operationFileName,
  requireOperationName,
  requirePossibleTypes,
  selectId,
  uniqueFragmentName,
  noBrokenSources,
];
