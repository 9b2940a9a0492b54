import type { Rule } from '../create-rule.js';
import boundedPagination from './bounded-pagination.js';
import handleMutationErrors from './handle-mutation-errors.js';
import noCacheMutation from './no-cache-mutation.js';

export const rules: readonly Rule[] = [boundedPagination, handleMutationErrors, noCacheMutation];
