import type { TSESTree } from '@typescript-eslint/utils';
import { cached, groupBy } from '../common/collections.js';
import {
  ancestorFinder,
  functionAround,
  isFunction,
  type FunctionNode,
  type Node,
} from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { descend } from './budget.js';

export type Loop =
  | TSESTree.DoWhileStatement
  | TSESTree.ForInStatement
  | TSESTree.ForOfStatement
  | TSESTree.ForStatement
  | TSESTree.WhileStatement;

export const isLoop = (node: Node): node is Loop => /^(?:For|While|DoWhile)/.test(node.type);

const loopOrFunctionAround = ancestorFinder(
  (node): node is Loop | FunctionNode => isLoop(node) || isFunction(node),
);
export const breakableAround = ancestorFinder(
  (node): node is Loop | TSESTree.SwitchStatement =>
    isLoop(node) || node.type === 'SwitchStatement',
);
const catchOrFunctionAround = ancestorFinder(
  (node): node is TSESTree.CatchClause | FunctionNode =>
    node.type === 'CatchClause' || isFunction(node),
);

/** The innermost loop around `node` in its own function. */
export function loopAround(node: Node): Loop | undefined {
  const found = loopOrFunctionAround(node);
  return found && isLoop(found) ? found : undefined;
}

export const isInCatchClause = (node: Node): boolean =>
  catchOrFunctionAround(node)?.type === 'CatchClause';

const returnsByFunction = perFile((context) =>
  groupBy(nodesOfType(context, 'ReturnStatement'), functionAround),
);
const awaitsByFunction = perFile((context) =>
  groupBy(nodesOfType(context, 'AwaitExpression'), functionAround),
);
const breaksByTarget = perFile((context) =>
  groupBy(nodesOfType(context, 'BreakStatement'), breakableAround),
);

/** What a function returns: the expression of each `return`, or the statement if it has none. */
export function returnsOf(context: FileContext, fn: FunctionNode): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  return (returnsByFunction(context).get(fn) ?? []).map((exit) => exit.argument ?? exit);
}

/** Whether one of a function's `await`s stands in or before `exit`. */
export function followsAwait(context: FileContext, fn: FunctionNode, exit: Node): boolean {
  const first = awaitsByFunction(context).get(fn)?.[0];
  return first !== undefined && first.range[0] < exit.range[1];
}

const returningTries = new WeakMap<Node, Node | undefined>();

/** Whether `exit` is reached only after a throw: in a `catch`, or after a `try` that returns. */
export function followsFailure(context: FileContext, { body }: FunctionNode, exit: Node): boolean {
  if (body.type !== 'BlockStatement') return false;
  const attempt = cached(returningTries, body, () =>
    body.body.find((each) => each.type === 'TryStatement' && !canFinish(context, each.block)),
  );
  if (attempt && attempt.range[1] < exit.range[1]) return true;
  return exit !== body.parent && isInCatchClause(exit);
}

/** Whether a function can reach its closing brace. TypeScript checks one with a return type. */
export function canFallOff(context: FileContext, fn: FunctionNode): boolean {
  return fn.body.type === 'BlockStatement' && !fn.returnType && canFinish(context, fn.body);
}

const finishes = new WeakMap<Node, boolean>();

/** Whether control can pass from a statement to the next one. */
export function canFinish(context: FileContext, statement: Node): boolean {
  return cached(finishes, statement, () =>
    descend(context, false, () => reachesEnd(context, statement)),
  );
}

function reachesEnd(context: FileContext, node: Node): boolean {
  const finish = (statement: Node): boolean => canFinish(context, statement);
  switch (node.type) {
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'ReturnStatement':
    case 'ThrowStatement':
      return false;
    case 'BlockStatement':
      return node.body.every(finish);
    case 'IfStatement':
      return !node.alternate || finish(node.consequent) || finish(node.alternate);
    case 'TryStatement':
      if (node.finalizer && !finish(node.finalizer)) return false;
      return finish(node.block) || (node.handler !== null && finish(node.handler.body));
    case 'SwitchStatement':
      if (node.cases.every(({ test }) => test) || breaksByTarget(context).has(node)) return true;
      return node.cases.at(-1)?.consequent.every(finish) ?? true;
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'WhileStatement':
      return !isAlwaysTrue(node.test) || breaksByTarget(context).has(node);
    case 'LabeledStatement':
      return finish(node.body);
    default:
      return true;
  }
}

function isAlwaysTrue(test: Node | null): boolean {
  return !test || (test.type === 'Literal' && Boolean(test.value));
}
