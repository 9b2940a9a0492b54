import { afford } from '../flow/budget.js';
import { conditionsToRepeat } from '../flow/conditions/guards.js';
import { loopAround } from '../flow/control-flow.js';
import { reachable, uniqueBy } from '../syntax/collections.js';
import type { FunctionNode, Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { unboundedStepsIn, type Step } from './page-steps.js';
import { stopsIn } from './page-stops.js';
import { resultHooksIn } from './result-hooks.js';

/** Code that fetches page after page by itself, and that only the last page stops. */
export interface UnboundedFetch {
  readonly by: 'hook' | 'recursion' | 'loop';
  /** The test for a further page. */
  readonly test: Node;
}

export function unboundedFetchesIn(context: FileContext): UnboundedFetch[] {
  const { text } = context.sourceCode;
  if (!/has(?:Next|Previous)Page/.test(text)) return [];
  return uniqueBy([...inLoops(context), ...inCalls(context)], ({ test }) => test);
}

function inLoops(context: FileContext): UnboundedFetch[] {
  const waiting = new Set(nodesOfType(context, 'AwaitExpression').map(loopAround));
  // A generator fetches only as many pages as its consumer asks for.
  for (const node of nodesOfType(context, 'YieldExpression')) {
    for (let loop = loopAround(node); loop; loop = loopAround(loop)) waiting.delete(loop);
  }
  return [...waiting].flatMap((loop) => {
    const stops = loop && stopsIn(context, conditionsToRepeat(context, loop));
    return stops?.lastPage && !stops.mayBeBounded ? { by: 'loop', test: stops.lastPage } : [];
  });
}

function inCalls(context: FileContext): UnboundedFetch[] {
  const steps = unboundedStepsIn(context);
  const stepsOf = (fn: FunctionNode): Step[] => {
    const own = steps.get(fn) ?? [];
    return afford(context, own.length) ? own : [];
  };
  const runFrom = (starts: readonly FunctionNode[]): Set<FunctionNode> =>
    reachable(starts, (fn) => stepsOf(fn).flatMap(({ runs }) => runs));

  const candidates = [...steps.values()].flat().filter(({ lastPage }) => lastPage);
  const onResult = runFrom(candidates.length > 0 ? resultHooksIn(context) : []);
  return candidates.flatMap((step): UnboundedFetch[] => {
    const test = step.lastPage as Node;
    const ahead = runFrom(step.runs);
    const later = [step, ...[...ahead].flatMap(stepsOf)];
    if (onResult.has(step.from) && later.some(({ refetches }) => refetches)) {
      return [{ by: 'hook', test }];
    }
    const recurses = ahead.has(step.from) && !step.from.generator;
    return recurses && later.some(({ waits }) => waits) ? [{ by: 'recursion', test }] : [];
  });
}
