import { groupBy } from '../../common/collections.js';
import { conditionsToReach } from '../../flow/conditions/guards.js';
import { functionAt } from '../../flow/scope/functions.js';
import { topLevelVariables } from '../../flow/scope/variables.js';
import {
  functionAround,
  nameOf,
  wrapped,
  type Call,
  type FunctionNode,
  type Node,
} from '../../syntax/estree.js';
import { nodesOfType } from '../../syntax/nodes.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { movesCursor, setsCursor } from './cursor-moves.js';
import { isGraphQLRequest, refetches, waitsForUser } from './requests.js';
import { stopsIn, type Stops } from './stops.js';

/** A call, or an assignment, that can lead to another request without the user doing anything. */
export interface Step extends Stops {
  readonly from: FunctionNode;
  /** The functions of this file that it runs, now or later. */
  readonly runs: readonly FunctionNode[];
  /** Whether it waits for something, as a request does. */
  readonly waits: boolean;
  /** Whether it makes a watched query fetch, so that the query's hooks run again. */
  readonly refetches: boolean;
  /** Whether it is plainly a GraphQL request. */
  readonly requests: boolean;
}

const RUNS_CALLBACK =
  /^(?:then|finally|\$?nextTick|setTimeout|queueMicrotask|request(?:AnimationFrame|IdleCallback))$/;

/** Each function's steps, less those that a limit may stop. */
export const unboundedStepsIn = perFile((context): ReadonlyMap<FunctionNode, Step[]> => {
  const actions = [
    ...nodesOfType(context, 'CallExpression').map((node) => ({
      node,
      ...effectsOf(context, node),
    })),
    ...nodesOfType(context, 'AssignmentExpression')
      .filter((node) => movesCursor(context, node))
      .map((node) => ({ node, runs: [], waits: false, refetches: true, requests: true })),
  ];
  const steps = actions.flatMap(({ node, ...effects }): Step[] => {
    const from = functionAround(node);
    if (!from || !(effects.runs.length > 0 || effects.waits || effects.requests)) return [];
    if (functionsWaitingForUser(context).has(from)) return [];
    const stops = stopsIn(context, conditionsToReach(context, node));
    return stops.mayBeBounded ? [] : [{ from, ...effects, ...stops }];
  });
  return groupBy(steps, ({ from }) => from);
});

const functionsWaitingForUser = perFile((context) => {
  const waits = nodesOfType(context, 'AwaitExpression').filter(({ argument }) =>
    waitsForUser(context, argument),
  );
  return new Set(waits.map(functionAround));
});

function effectsOf(context: FileContext, call: Call): Omit<Step, keyof Stops | 'from'> {
  const name = nameOf(call.callee) ?? '';
  const [first] = call.arguments;
  const callback = RUNS_CALLBACK.test(name)
    ? first
    : name === 'dispatch' && actionNamed(context, first);
  const fetchesAgain = refetches(context, call) || setsCursor(context, call);
  return {
    runs: [call.callee, callback].flatMap((node) => (node && functionAt(context, node)) || []),
    waits: name === 'then' || wrapped(call).parent?.type === 'AwaitExpression',
    refetches: fetchesAgain,
    requests: fetchesAgain || isGraphQLRequest(context, call),
  };
}

const topLevelNames = perFile(
  (context) =>
    new Map(topLevelVariables(context).map(({ name, identifiers }) => [name, identifiers[0]])),
);

// Vuex runs `dispatch('name')` as the module's function of that name.
function actionNamed(context: FileContext, name: Node | undefined): Node | undefined {
  return name?.type === 'Literal' ? topLevelNames(context).get(String(name.value)) : undefined;
}
