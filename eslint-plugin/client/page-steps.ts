import { conditionsToReach } from '../flow/conditions/guards.js';
import { accessesOf, ownerBehind } from '../flow/scope/components.js';
import { functionAt } from '../flow/scope/functions.js';
import { topLevelVariables } from '../flow/scope/variables.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { cached, groupBy } from '../syntax/collections.js';
import {
  ancestorFinder,
  functionAround,
  keyOf,
  nameOf,
  wrapped,
  type Call,
  type FunctionNode,
  type Node,
} from '../syntax/estree.js';
import { nodesOfType, type NodeOf } from '../syntax/nodes.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { stopsIn, type Stops } from './page-stops.js';

/** A call, or an assignment, that can lead to another request without the user doing anything. */
export interface Step extends Stops {
  readonly from: FunctionNode;
  /** The functions of this file that it runs, now or later. */
  readonly runs: readonly FunctionNode[];
  /** Whether it waits for something, as a request does. */
  readonly waits: boolean;
  /** Whether it makes a watched query fetch, so that the query's hooks run again. */
  readonly refetches: boolean;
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
      .map((node) => ({ node, runs: [], waits: false, refetches: true })),
  ];
  const steps = actions.flatMap(({ node, ...effects }): Step[] => {
    const from = functionAround(node);
    if (!from || !(effects.runs.length > 0 || effects.waits || effects.refetches)) return [];
    const stops = stopsIn(context, conditionsToReach(context, node));
    return stops.mayBeBounded ? [] : [{ from, ...effects, ...stops }];
  });
  return groupBy(steps, ({ from }) => from);
});

function effectsOf(context: FileContext, call: Call): Pick<Step, 'runs' | 'waits' | 'refetches'> {
  const name = nameOf(call.callee) ?? '';
  const [first] = call.arguments;
  const callback = RUNS_CALLBACK.test(name)
    ? first
    : name === 'dispatch' && actionNamed(context, first);
  const member = valuesOf(context, call.callee)
    .find((value) => value.kind === 'opaque')
    ?.path.at(-1);
  return {
    runs: [call.callee, callback].flatMap((node) => (node && functionAt(context, node)) || []),
    waits: name === 'then' || wrapped(call).parent?.type === 'AwaitExpression',
    refetches: /^(?:fetchMore|refetch)$/.test(member ?? name),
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

const variablesAround = ancestorFinder(
  (node): node is Node =>
    node.type === 'Property' &&
    keyOf(node) === 'variables' &&
    node.value.type === 'FunctionExpression',
);
const feedsVariables = new WeakMap<readonly Node[], boolean>();

// `this.after = pageInfo.endCursor` fetches again when a query's `variables()` reads `this.after`.
function movesCursor(
  context: FileContext,
  { left, right }: NodeOf<'AssignmentExpression'>,
): boolean {
  const [owner, key] = [
    left.type === 'MemberExpression' && ownerBehind(context, left.object),
    keyOf(left),
  ];
  if (!owner || !key || !/^(?:end|start)Cursor$/.test(nameOf(right) ?? '')) return false;
  const accesses = accessesOf(context, owner, key);
  return cached(feedsVariables, accesses, () => accesses.some(variablesAround));
}
