import type { TSESTree } from '@typescript-eslint/utils';
import { cached } from '../../syntax/collections.js';
import {
  callOf,
  functionAround,
  keyOf,
  unwrap,
  wrapped,
  type FunctionNode,
  type Node,
} from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { ANY } from '../access-paths.js';
import { afford } from '../budget.js';
import { ADDS_ITEMS } from '../built-ins.js';
import { accessesOf, ownerBehind, ownerOfState, type Owner } from '../scope/components.js';
import { isAssigned } from '../scope/reaching-writes.js';
import { readsOf, variableOf } from '../scope/variables.js';
import { followArgument, followIntoFunction, followMethodCall, followReturn } from './calls.js';
import { inside, through, type Position, type Tracker, type Use } from './model.js';

export type { Use } from './model.js';

// Deep enough for `result.data.field.errors`, and for a row's action inside a child row.
const MAX_PATH = 3;
const MAX_CONTAINERS = 8;

const START: Position = { within: [], path: [] };
const known = new WeakMap<Node, readonly Use[]>();

/** Follows the value of an expression forward, to all that is done with it and its parts. */
export function usesOf(context: FileContext, expression: Node): readonly Use[] {
  return cached(known, expression, () =>
    run(context, (tracker) => tracker.follow(expression, START)),
  );
}

/** The same for the argument that a function gets at `index`. */
export function usesOfArgument(
  context: FileContext,
  fn: FunctionNode,
  index: number,
): readonly Use[] {
  return run(context, (tracker) => followIntoFunction(tracker, fn, index, START));
}

function run(context: FileContext, start: (tracker: Tracker) => void): Use[] {
  const uses: Use[] = [];
  const pending: (() => void)[] = [];
  const schedule = (step: typeof follow): Tracker['bind'] => {
    const seen = new Map<Node, Set<string>>();
    return (node, position) => {
      if (!node || !position || position.path.length > MAX_PATH) return;
      if (!afford(context)) return tracker.note({ kind: 'lost', node }, position);
      if (position.within.length > MAX_CONTAINERS)
        return tracker.note({ kind: 'left', node }, position);
      const positions = cached(seen, node, () => new Set<string>());
      const key = `${position.within.join()}|${position.path.join()}`;
      if (!positions.has(key)) pending.push(() => step(tracker, node, position));
      positions.add(key);
    };
  };
  const tracker: Tracker = {
    context,
    follow: schedule(follow),
    bind: schedule(bind),
    note: (event, position) => uses.push({ ...event, ...position }),
  };
  start(tracker);
  for (const step of pending) step();
  return uses;
}

function follow(tracker: Tracker, expression: Node, position: Position): void {
  const node = wrapped(expression);
  const parent = node.parent as Node;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node ? followMember(tracker, parent, position) : undefined;
    case 'AwaitExpression':
      return tracker.follow(parent, position);
    case 'ConditionalExpression':
      return parent.test === node ? undefined : tracker.follow(parent, position);
    case 'LogicalExpression':
      if (parent.operator === '&&' && parent.left === node) return;
      return tracker.follow(parent, position);
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? tracker.follow(parent, position) : undefined;
    case 'VariableDeclarator':
      if (parent.init !== node || parent.parent.parent.type === 'ExportNamedDeclaration') {
        tracker.note({ kind: 'left', node }, position);
      }
      return parent.init === node ? tracker.bind(parent.id, position) : undefined;
    case 'AssignmentExpression':
      if (parent.right !== node) return;
      tracker.follow(parent, position);
      return tracker.bind(parent.left, position);
    case 'AssignmentPattern':
      return tracker.bind(parent.left, position);
    case 'ForOfStatement': {
      const { left } = parent;
      const target = left.type === 'VariableDeclaration' ? left.declarations[0].id : left;
      return tracker.bind(target, through(position, ANY));
    }
    case 'Property':
      return parent.value === node ? followProperty(tracker, parent, position) : undefined;
    case 'ArrayExpression':
      return tracker.follow(parent, inside(position, ANY));
    case 'SpreadElement':
      return followSpread(tracker, parent, position);
    case 'CallExpression':
      return parent.callee === node ? undefined : followArgument(tracker, parent, node, position);
    case 'ArrowFunctionExpression':
      return followReturn(tracker, parent, position);
    case 'ReturnStatement': {
      const fn = functionAround(parent);
      return fn
        ? followReturn(tracker, fn, position)
        : tracker.note({ kind: 'left', node }, position);
    }
    case 'BinaryExpression': {
      const { left, operator } = parent;
      const key = operator === 'in' && left.type === 'Literal' && String(left.value);
      const part = key && through(position, key);
      return part ? tracker.note({ kind: 'read', node: parent }, part) : undefined;
    }
    case 'DoWhileStatement':
    case 'ExpressionStatement':
    case 'IfStatement':
    case 'UnaryExpression':
    case 'WhileStatement':
      return;
    default:
      return tracker.note({ kind: 'left', node }, position);
  }
}

function followMember(
  tracker: Tracker,
  member: TSESTree.MemberExpression,
  position: Position,
): void {
  const call = callOf(member);
  if (call) return followMethodCall(tracker, call, position);
  if (isAssigned(member)) {
    if (position.within.length === 0) tracker.note({ kind: 'assigned', node: member }, position);
    return;
  }
  tracker.follow(member, readKey(tracker, member, position));
}

function readKey(tracker: Tracker, node: Node, position: Position): Position | undefined {
  const next = through(position, keyOf(node) ?? ANY);
  if (next && position.within.length === 0) tracker.note({ kind: 'read', node }, next);
  return next;
}

function followProperty(tracker: Tracker, property: TSESTree.Property, position: Position): void {
  const [key, owner] = [keyOf(property), ownerOfState(property.parent)];
  if (owner && key) followState(tracker, owner, key, position);
  tracker.follow(property.parent, inside(position, key ?? ANY));
}

function followState(tracker: Tracker, owner: Owner, key: string, position: Position): void {
  followEach(tracker, owner, accessesOf(tracker.context, owner, key), position);
}

const readsBesidesAdding = new WeakMap<readonly Node[], readonly Node[]>();

function isAddedTo({ parent }: Node): boolean {
  return parent?.type === 'MemberExpression' && ADDS_ITEMS.has(keyOf(parent));
}

function followEach(tracker: Tracker, node: Node, all: readonly Node[], position: Position): void {
  // One `push` does nothing to the item of another, and a list may have hundreds.
  const reads =
    position.within.length > 0
      ? cached(readsBesidesAdding, all, () => all.filter((read) => !isAddedTo(read)))
      : all;
  if (!afford(tracker.context, reads.length)) return tracker.note({ kind: 'lost', node }, position);
  for (const read of reads) tracker.follow(read, position);
}

function followSpread(tracker: Tracker, node: TSESTree.SpreadElement, position: Position): void {
  const { parent } = node;
  if (parent.type === 'ObjectExpression') {
    tracker.note({ kind: 'spread', node }, position);
    return tracker.follow(parent, position);
  }
  // The items go on as if each were written in the place of the spread.
  tracker.follow(node, through(position, ANY));
}

function bind(tracker: Tracker, pattern: Node, position: Position): void {
  const target = unwrap(pattern);
  switch (target.type) {
    case 'Identifier': {
      const variable = variableOf(tracker.context, target);
      if (variable) return followEach(tracker, target, readsOf(variable), position);
      return tracker.note({ kind: 'left', node: target }, position);
    }
    case 'AssignmentPattern':
      return tracker.bind(target.left, position);
    case 'RestElement':
      return tracker.bind(target.argument, inside(position, ANY));
    case 'ArrayPattern':
      for (const element of target.elements)
        tracker.bind(element ?? undefined, through(position, ANY));
      return;
    case 'ObjectPattern':
      for (const entry of target.properties) {
        if (entry.type === 'RestElement') tracker.bind(entry.argument, position);
        else tracker.bind(entry.value, readKey(tracker, entry, position));
      }
      return;
    case 'MemberExpression': {
      tracker.note({ kind: 'left', node: target }, position);
      const [key, owner] = [keyOf(target), ownerBehind(tracker.context, target.object)];
      if (owner && key) return followState(tracker, owner, key, position);
      return tracker.bind(target.object, inside(position, key ?? ANY));
    }
    default:
      return tracker.note({ kind: 'left', node: target }, position);
  }
}
