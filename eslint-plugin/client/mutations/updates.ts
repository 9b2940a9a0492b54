import { usesOfArgument } from '../../flow/uses/follow.js';
import { functionsIn, type FunctionValue } from '../../flow/values/model.js';
import { methodOf, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { calledName } from './hooks.js';
import type { MutationCall, ResultUse } from './model.js';
import { usesInCallbacks } from './results.js';

/** A mutation's `update` function that changes the cache. */
export interface CacheUpdate {
  /** The name of the first method that does so. */
  readonly write: Node;
  /** What the function does with the mutation's result. */
  readonly uses: readonly ResultUse[];
}

const CHANGES_CACHE = /^(?:evict|modify|(?:write|update)(?:Query|Fragment))$/;

export function cacheUpdatesOf(
  context: FileContext,
  { behavior, option }: MutationCall,
): CacheUpdate[] {
  const place = behavior.writesApolloCache && behavior.callbacks?.update;
  return functionsIn(place ? option('update') : []).flatMap((update) => {
    const write = firstWriteIn(context, update);
    return write && place
      ? { write: calledName(write), uses: usesInCallbacks(context, [update], place) }
      : [];
  });
}

function firstWriteIn(context: FileContext, { node: update }: FunctionValue): Node | undefined {
  const calls = usesOfArgument(context, update, 0).flatMap((use) =>
    use.kind === 'called' && use.path.length === 0 ? use.node : [],
  );
  return calls
    .filter((call) => CHANGES_CACHE.test(methodOf(call) ?? ''))
    .sort((a, b) => a.range[0] - b.range[0])[0];
}
