import type { TSESTree } from '@typescript-eslint/utils';
import type { FileContext } from '../syntax/types.js';
import { afford } from './budget.js';
import { ADDS_ITEMS } from './built-ins.js';
import { cached } from '../syntax/collections.js';
import { accessesOf, ownerBehind, ownerOfState, type Owner } from './components.js';
import { followArgument, followIntoFunction, followMethodCall, followReturn } from './hand-offs.js';
import {
  callOf,
  functionAround,
  keyOf,
  unwrap,
  wrapped,
  type FunctionNode,
  type Node,
} from './syntax.js';
import { inside, through, type Position, type Trail, type Use } from './trail.js';
import { ANY } from './values.js';
import { readsOf, variableOf } from './variables.js';
import { isAssigned } from './writes.js';

export type { Use } from './trail.js';

// Deep enough for `result.data.field.errors`, and for a row's action inside a child row.
const MAX_PATH = 3;
const MAX_CONTAINERS = 8;

const START: Position = { within: [], path: [] };
const known = new WeakMap<Node, readonly Use[]>();

/** Follows the value of an expression forward, to all that is done with it and its parts. */
export function usesOf(context: FileContext, expression: Node): readonly Use[] {
  return cached(known, expression, () => run(context, (trail) => trail.follow(expression, START)));
}

/** The same for the argument that a function gets at `index`. */
export function usesOfArgument(
  context: FileContext,
  fn: FunctionNode,
  index: number,
): readonly Use[] {
  return run(context, (trail) => followIntoFunction(trail, fn, index, START));
}

function run(context: FileContext, start: (trail: Trail) => void): Use[] {
  const uses: Use[] = [];
  const pending: (() => void)[] = [];
  const schedule = (step: typeof follow): Trail['bind'] => {
    const seen = new Map<Node, Set<string>>();
    return (node, position) => {
      if (!node || !position || position.path.length > MAX_PATH) return;
      if (!afford(context)) return trail.note({ kind: 'lost', node }, position);
      if (position.within.length > MAX_CONTAINERS)
        return trail.note({ kind: 'left', node }, position);
      const positions = cached(seen, node, () => new Set<string>());
      const key = `${position.within.join()}|${position.path.join()}`;
      if (!positions.has(key)) pending.push(() => step(trail, node, position));
      positions.add(key);
    };
  };
  const trail: Trail = {
    context,
    follow: schedule(follow),
    bind: schedule(bind),
    note: (event, position) => uses.push({ ...event, ...position }),
  };
  start(trail);
  for (const step of pending) step();
  return uses;
}

function follow(trail: Trail, expression: Node, position: Position): void {
  const node = wrapped(expression);
  const parent = node.parent as Node;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node ? followMember(trail, parent, position) : undefined;
    case 'AwaitExpression':
      return trail.follow(parent, position);
    case 'ConditionalExpression':
      return parent.test === node ? undefined : trail.follow(parent, position);
    case 'LogicalExpression':
      if (parent.operator === '&&' && parent.left === node) return;
      return trail.follow(parent, position);
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? trail.follow(parent, position) : undefined;
    case 'VariableDeclarator':
      if (parent.init !== node || parent.parent.parent.type === 'ExportNamedDeclaration') {
        trail.note({ kind: 'left', node }, position);
      }
      return parent.init === node ? trail.bind(parent.id, position) : undefined;
    case 'AssignmentExpression':
      if (parent.right !== node) return;
      trail.follow(parent, position);
      return trail.bind(parent.left, position);
    case 'AssignmentPattern':
      return trail.bind(parent.left, position);
    case 'ForOfStatement': {
      const { left } = parent;
      const target = left.type === 'VariableDeclaration' ? left.declarations[0].id : left;
      return trail.bind(target, through(position, ANY));
    }
    case 'Property':
      return parent.value === node ? followProperty(trail, parent, position) : undefined;
    case 'ArrayExpression':
      return trail.follow(parent, inside(position, ANY));
    case 'SpreadElement':
      return followSpread(trail, parent, position);
    case 'CallExpression':
      return parent.callee === node ? undefined : followArgument(trail, parent, node, position);
    case 'ArrowFunctionExpression':
      return followReturn(trail, parent, position);
    case 'ReturnStatement': {
      const fn = functionAround(parent);
      return fn ? followReturn(trail, fn, position) : trail.note({ kind: 'left', node }, position);
    }
    case 'BinaryExpression': {
      const { left, operator } = parent;
      const key = operator === 'in' && left.type === 'Literal' && String(left.value);
      const part = key && through(position, key);
      return part ? trail.note({ kind: 'read', node: parent }, part) : undefined;
    }
    case 'DoWhileStatement':
    case 'ExpressionStatement':
    case 'IfStatement':
    case 'UnaryExpression':
    case 'WhileStatement':
      return;
    default:
      return trail.note({ kind: 'left', node }, position);
  }
}

function followMember(trail: Trail, member: TSESTree.MemberExpression, position: Position): void {
  const call = callOf(member);
  if (call) return followMethodCall(trail, call, position);
  if (isAssigned(member)) {
    if (position.within.length === 0) trail.note({ kind: 'assigned', node: member }, position);
    return;
  }
  trail.follow(member, readKey(trail, member, position));
}

function readKey(trail: Trail, node: Node, position: Position): Position | undefined {
  const next = through(position, keyOf(node) ?? ANY);
  if (next && position.within.length === 0) trail.note({ kind: 'read', node }, next);
  return next;
}

function followProperty(trail: Trail, property: TSESTree.Property, position: Position): void {
  const [key, owner] = [keyOf(property), ownerOfState(property.parent)];
  if (owner && key) followState(trail, owner, key, position);
  trail.follow(property.parent, inside(position, key ?? ANY));
}

function followState(trail: Trail, owner: Owner, key: string, position: Position): void {
  followEach(trail, owner, accessesOf(trail.context, owner, key), position);
}

const readsBesidesAdding = new WeakMap<readonly Node[], readonly Node[]>();

function isAddedTo({ parent }: Node): boolean {
  return parent?.type === 'MemberExpression' && ADDS_ITEMS.has(keyOf(parent));
}

function followEach(trail: Trail, node: Node, all: readonly Node[], position: Position): void {
  // One `push` does nothing to the item of another, and a list may have hundreds.
  const reads =
    position.within.length > 0
      ? cached(readsBesidesAdding, all, () => all.filter((read) => !isAddedTo(read)))
      : all;
  if (!afford(trail.context, reads.length)) return trail.note({ kind: 'lost', node }, position);
  for (const read of reads) trail.follow(read, position);
}

function followSpread(trail: Trail, node: TSESTree.SpreadElement, position: Position): void {
  const { parent } = node;
  if (parent.type === 'ObjectExpression') {
    trail.note({ kind: 'spread', node }, position);
    return trail.follow(parent, position);
  }
  // The items go on as if each were written in the place of the spread.
  trail.follow(node, through(position, ANY));
}

function bind(trail: Trail, pattern: Node, position: Position): void {
  const target = unwrap(pattern);
  switch (target.type) {
    case 'Identifier': {
      const variable = variableOf(trail.context, target);
      if (variable) return followEach(trail, target, readsOf(variable), position);
      return trail.note({ kind: 'left', node: target }, position);
    }
    case 'AssignmentPattern':
      return trail.bind(target.left, position);
    case 'RestElement':
      return trail.bind(target.argument, inside(position, ANY));
    case 'ArrayPattern':
      for (const element of target.elements)
        trail.bind(element ?? undefined, through(position, ANY));
      return;
    case 'ObjectPattern':
      for (const entry of target.properties) {
        if (entry.type === 'RestElement') trail.bind(entry.argument, position);
        else trail.bind(entry.value, readKey(trail, entry, position));
      }
      return;
    case 'MemberExpression': {
      trail.note({ kind: 'left', node: target }, position);
      const [key, owner] = [keyOf(target), ownerBehind(trail.context, target.object)];
      if (owner && key) return followState(trail, owner, key, position);
      return trail.bind(target.object, inside(position, key ?? ANY));
    }
    default:
      return trail.note({ kind: 'left', node: target }, position);
  }
}
