import { groupBy } from '../common/collections.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { functionsIn, type FunctionValue } from '../flow/values/model.js';
import type { FunctionNode } from '../syntax/estree.js';
import { perFile } from '../syntax/per-file.js';
import { LIBRARIES } from './libraries/index.js';
import type { Callback } from './library.js';

/** The file's functions that a library calls, each with the roles that it is given. */
export const callbacksIn = perFile(
  (context): ReadonlyMap<FunctionNode, (Callback & { readonly fn: FunctionValue })[]> => {
    const all = LIBRARIES.flatMap(({ callbacks }) => callbacks?.(context) ?? []).flatMap(
      (callback) =>
        functionsIn(valuesOf(context, callback.node)).map((fn) => ({ ...callback, fn })),
    );
    return groupBy(all, ({ fn }) => fn.node);
  },
);
