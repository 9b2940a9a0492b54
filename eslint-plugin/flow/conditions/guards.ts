import { groupBy } from '../../common/collections.js';
import { contains, functionAround, isFunction, nameOf, type Node } from '../../syntax/estree.js';
import { nodesOfType } from '../../syntax/nodes.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { afford } from '../budget.js';
import { breakableAround, isLoop, type Loop } from '../control-flow.js';

/** A test, and the result that it must have. A loop or a `switch` stands for its own test. */
export interface Condition {
  readonly test: Node;
  readonly holds: boolean;
}

export const negated = ({ test, holds }: Condition): Condition => ({ test, holds: !holds });

const ASSERTION = /^(?:assert|ensure|invariant)/;

const exitsByFunction = perFile((context) => {
  const types = ['ReturnStatement', 'ThrowStatement', 'BreakStatement'] as const;
  const exits: Node[] = [
    ...types.flatMap((type) => nodesOfType(context, type)),
    ...nodesOfType(context, 'CallExpression').filter(({ callee }) =>
      ASSERTION.test(nameOf(callee) ?? ''),
    ),
  ];
  return groupBy(exits, (exit) => functionAround(exit) ?? null);
});

/** The conditions of the branches that hold `node`, up to one that also holds `shared`. */
export function conditionsAround(context: FileContext, node: Node, shared?: Node): Condition[] {
  const conditions: Condition[] = [];
  for (let child = node; child.parent && !isFunction(child.parent); child = child.parent) {
    if (!afford(context)) return [{ test: node, holds: true }];
    if (shared && contains(child.parent, shared)) break;
    const condition = conditionFor(child, child.parent);
    if (condition) conditions.push(condition);
  }
  return conditions;
}

function conditionFor(child: Node, parent: Node): Condition | undefined {
  if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
    if (child === parent.test) return undefined;
    return { test: parent.test, holds: child === parent.consequent };
  }
  if (parent.type === 'LogicalExpression' && child === parent.right) {
    return { test: parent.left, holds: parent.operator === '&&' };
  }
  const isChosen = parent.type === 'SwitchCase' || (isLoop(parent) && child === parent.body);
  return isChosen ? { test: parent, holds: true } : undefined;
}

/** What decides whether a function gets as far as `node`: its branches, and earlier exits. */
export function conditionsToReach(context: FileContext, node: Node): Condition[] {
  const isEarlier = (exit: Node): boolean =>
    exit.type !== 'BreakStatement' && exit.range[1] <= node.range[0];
  return [...conditionsAround(context, node), ...conditionsToAvoid(context, node, isEarlier)];
}

/** What decides whether a loop goes round again: its test, and the exits in its body. */
export function conditionsToRepeat(context: FileContext, loop: Loop): Condition[] {
  const leavesLoop = (exit: Node): boolean =>
    contains(loop, exit) &&
    (exit.type !== 'BreakStatement' || exit.label !== null || breakableAround(exit) === loop);
  const own = 'test' in loop ? loop.test : loop;
  const exits = conditionsToAvoid(context, loop.body, leavesLoop);
  return own ? [{ test: own, holds: true }, ...exits] : exits;
}

function conditionsToAvoid(
  context: FileContext,
  node: Node,
  matters: (exit: Node) => boolean,
): Condition[] {
  const exits = exitsByFunction(context).get(functionAround(node) ?? null) ?? [];
  if (!afford(context, exits.length)) return [{ test: node, holds: true }];
  return exits
    .filter(matters)
    .flatMap((exit) =>
      exit.type === 'CallExpression'
        ? { test: exit, holds: true }
        : conditionsAround(context, exit, node).map(negated),
    );
}
