import type { Rule } from '../create-rule.js';
import aliasRequiresTypename from './alias-requires-typename.js';
import connectionPageInfo from './connection-page-info.js';
import connectionPageSize from './connection-page-size.js';
import mutationRequiresErrors from './mutation-requires-errors.js';

export const rules: readonly Rule[] = [
  aliasRequiresTypename,
  connectionPageInfo,
  connectionPageSize,
  mutationRequiresErrors,
];
