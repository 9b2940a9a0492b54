import { groupBy, reachable, uniqueBy } from '../../common/collections.js';
import { afford } from '../../flow/budget.js';
import { conditionsToRepeat } from '../../flow/conditions/guards.js';
import { loopAround, type Loop } from '../../flow/control-flow.js';
import { functionAt } from '../../flow/scope/functions.js';
import { functionAround, type Call, type FunctionNode, type Node } from '../../syntax/estree.js';
import { nodesOfType } from '../../syntax/nodes.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { callbacksIn } from '../callbacks.js';
import { isGraphQLRequest, REFETCHERS, waitsForUser } from './requests.js';
import { unboundedStepsIn, type Step } from './steps.js';
import { stopsIn } from './stops.js';

/** Code that fetches page after page by itself, and that only the last page stops. */
export interface UnboundedFetch {
  readonly by: 'hook' | 'recursion' | 'loop';
  /** The test for a further page. */
  readonly test: Node;
}

const NAMES_PAGING = new RegExp(
  `has(?:Next|Previous)Page|\\b(?:${REFETCHERS.filter((name) => name !== 'refetch').join('|')})\\b`,
);
const NAMES_REQUEST =
  /\bvariables\b|[gG]raph[qQ][lL]\s*[(<`]|gql\w*\s*[(<`]|\bendCursor\b|graphql-request/;
const HAS_LOOP = /\bwhile\s*\(|\bfor\s*\([^;\n]{0,80};/;

export function unboundedFetchesIn(context: FileContext): UnboundedFetch[] {
  const { text } = context.sourceCode;
  const namesPaging = NAMES_PAGING.test(text);
  const mayLoop = HAS_LOOP.test(text) && (namesPaging || NAMES_REQUEST.test(text));
  const found = [...(mayLoop ? inLoops(context) : []), ...(namesPaging ? inCalls(context) : [])];
  return uniqueBy(found, ({ test }) => test);
}

function inLoops(context: FileContext): UnboundedFetch[] {
  const awaits = nodesOfType(context, 'AwaitExpression');
  const waiting = new Set(awaits.map(loopAround));
  // A generator fetches only as many pages as its consumer asks for, and so it is with a user.
  const pauses = [
    ...nodesOfType(context, 'YieldExpression'),
    ...awaits.filter(({ argument }) => waitsForUser(context, argument)),
  ];
  for (const node of pauses) {
    for (let loop = loopAround(node); loop; loop = loopAround(loop)) waiting.delete(loop);
  }
  return [...waiting].flatMap((loop) => {
    const stops = loop && stopsIn(context, conditionsToRepeat(context, loop));
    if (!loop || !stops?.lastPage || stops.mayBeBounded) return [];
    return stops.isOfConnection || sendsRequest(context, loop)
      ? { by: 'loop', test: stops.lastPage }
      : [];
  });
}

const callsByPlace = perFile((context) =>
  groupBy(
    nodesOfType(context, 'CallExpression'),
    (call) => loopAround(call) ?? functionAround(call),
  ),
);

function sendsRequest(context: FileContext, loop: Loop): boolean {
  const callsIn = (place: Loop | FunctionNode | undefined): Call[] => {
    const calls = (place && callsByPlace(context).get(place)) ?? [];
    return afford(context, calls.length) ? calls : [];
  };
  const calls = reachable(callsIn(loop), ({ callee }) => callsIn(functionAt(context, callee)));
  return [...calls].some((call) => isGraphQLRequest(context, call));
}

function resultCallbacksIn(context: FileContext): FunctionNode[] {
  return [...callbacksIn(context)].flatMap(([fn, roles]) =>
    roles.some(({ runsOnResult }) => runsOnResult) ? fn : [],
  );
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
  const onResult = runFrom(candidates.length > 0 ? resultCallbacksIn(context) : []);
  return candidates.flatMap((step): UnboundedFetch[] => {
    const test = step.lastPage as Node;
    const ahead = runFrom(step.runs);
    const later = [step, ...[...ahead].flatMap(stepsOf)];
    if (!step.isOfConnection && !later.some(({ requests }) => requests)) return [];
    if (onResult.has(step.from) && later.some(({ refetches }) => refetches)) {
      return [{ by: 'hook', test }];
    }
    const recurses = ahead.has(step.from) && !step.from.generator;
    return recurses && later.some(({ waits }) => waits) ? [{ by: 'recursion', test }] : [];
  });
}
