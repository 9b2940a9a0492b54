import type { TSESTree } from '@typescript-eslint/utils';
import type { FileContext, Range } from './types.js';

/** The `loc` with which to report a range. */
export function locate({ sourceCode }: FileContext, [start, end]: Range): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}
