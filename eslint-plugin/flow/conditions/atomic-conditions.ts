import {
  calleeNameOf,
  isFunction,
  keyOf,
  unwrap,
  wrapped,
  type Node,
} from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { afford, descend } from '../budget.js';
import { returnsOf } from '../control-flow.js';
import { accessesOf, getterIn, memberOf, ownerBehind } from '../scope/components.js';
import { functionAt } from '../scope/functions.js';
import { isAssigned } from '../scope/reaching-writes.js';
import { targetsOf, variableOf } from '../scope/variables.js';
import { changesTo } from '../uses/changes.js';
import { valuesOf } from '../values/evaluate.js';
import { conditionsAround, conditionsToReach, negated, type Condition } from './guards.js';

/** One thing that a condition depends on. */
export interface AtomicCondition extends Condition {
  /** The part of the condition, as written, that leads to it. */
  readonly written: Node;
}

/**
 * Takes a condition apart at `!`, `&&` and `||`, and follows flags, computed properties and
 * local predicates to what they test. `isAtomic` stops that at an expression.
 */
export function atomicConditionsOf(
  context: FileContext,
  condition: Condition,
  isAtomic: (node: Node) => boolean,
): AtomicCondition[] {
  const seen = new Set<Node>();
  const visit = ({ test, holds }: Condition, written?: Node): AtomicCondition[] => {
    const node = unwrap(test);
    if (seen.has(node) || node.type === 'Literal') return [];
    seen.add(node);
    const own = [{ test: node, holds, written: written ?? node }];
    return descend(context, own, () => {
      const operands = operandsOf(node, holds);
      if (operands) return operands.flatMap((operand) => visit(operand, written));
      const sources = isAtomic(node) ? [] : sourcesOf(context, node, holds);
      const atoms = sources.flatMap((source) => visit(source, written ?? node));
      return atoms.length > 0 ? atoms : own;
    });
  };
  return visit(condition);
}

function operandsOf(node: Node, holds: boolean): Condition[] | undefined {
  const alike = (...tests: Node[]): Condition[] => tests.map((test) => ({ test, holds }));
  switch (node.type) {
    case 'UnaryExpression':
      return node.operator === '!' ? alike(node.argument).map(negated) : undefined;
    case 'LogicalExpression':
      return alike(node.left, node.right);
    case 'ConditionalExpression': {
      const isReversed = constantIn(node.consequent) === false;
      const branches = [node.consequent, node.alternate].filter((b) => constantIn(b) === undefined);
      return [{ test: node.test, holds: holds !== isReversed }, ...alike(...branches)];
    }
    case 'BinaryExpression': {
      const constant = constantIn(node.right);
      if (constant === undefined || !/^[!=]==?$/.test(node.operator)) return undefined;
      return [{ test: node.left, holds: holds === (constant === node.operator.startsWith('=')) }];
    }
    case 'CallExpression':
      return calleeNameOf(node) === 'Boolean' ? alike(...node.arguments) : undefined;
    default:
      return undefined;
  }
}

// The truth of `true`, `false`, `null` or `undefined`.
function constantIn(node: Node): boolean | undefined {
  if (node.type === 'Identifier') return node.name === 'undefined' ? false : undefined;
  if (node.type !== 'Literal') return undefined;
  return typeof node.value === 'boolean' || node.value === null ? Boolean(node.value) : undefined;
}

function sourcesOf(context: FileContext, node: Node, holds: boolean): Condition[] {
  const fn = functionBehind(context, node);
  if (fn && isFunction(fn)) {
    return returnsOf(context, fn).flatMap((result) =>
      constantIn(result) === !holds
        ? []
        : [{ test: result, holds }, ...conditionsToReach(context, result)],
    );
  }
  const targets = targetsBehind(context, node);
  if (!afford(context, targets.length)) return [];
  return targets.flatMap((target): Condition[] => {
    const writer = wrapped(target).parent as Node;
    const value =
      'init' in writer ? writer.init : isAssigned(target) && (writer as { right: Node }).right;
    // A name taken out of a pattern is known by its key.
    if (!value) return writer.type === 'Property' ? [{ test: writer, holds }] : [];
    const constant = constantIn(value);
    if (constant === undefined) return [{ test: value, holds }];
    return constant === holds ? [] : conditionsAround(context, writer, node).map(negated);
  });
}

function functionBehind(context: FileContext, node: Node): Node | undefined {
  if (node.type === 'CallExpression') return functionAt(context, node.callee);
  if (node.type !== 'MemberExpression') return undefined;
  const [owner, key] = [ownerBehind(context, node.object), keyOf(node)];
  const member = owner && key ? memberOf(context, owner, key) : undefined;
  if (member?.kind === 'getter') return member.node;
  const made = refBehind(context, node);
  const getter = made?.type === 'CallExpression' ? made.arguments[0] : undefined;
  return getter && getterIn(getter);
}

function targetsBehind(context: FileContext, node: Node): readonly Node[] {
  const variable = variableOf(context, node);
  if (variable) return targetsOf(variable);
  if (node.type !== 'MemberExpression') return [];
  const [owner, key] = [ownerBehind(context, node.object), keyOf(node)];
  if (owner && key) return accessesOf(context, owner, key).filter(isAssigned);
  const made = refBehind(context, node);
  return (made && changesTo(context, made).assigned.get('value')) ?? [];
}

function refBehind(context: FileContext, node: Node & { object: Node }): Node | undefined {
  if (keyOf(node) !== 'value') return undefined;
  return valuesOf(context, node.object).find(({ kind }) => kind === 'ref')?.node;
}
