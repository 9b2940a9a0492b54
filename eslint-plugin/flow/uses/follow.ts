import type { TSESTree } from '@typescript-eslint/utils';
import { cached } from '../../common/collections.js';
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
import { nullTestOf } from '../conditions/null-tests.js';
import {
  accessesOf,
  componentOf,
  ownerBehind,
  ownerOfState,
  type Owner,
} from '../scope/components.js';
import { isEventHandler } from '../scope/handlers.js';
import { isAssigned } from '../scope/reaching-writes.js';
import {
  directiveHolding,
  hasUnreadTemplate,
  isInTemplate,
  isSetupVariable,
  memberReadsInTemplate,
  readsOfTemplateVariable,
  readsWithTemplate,
} from '../scope/template-reads.js';
import { variableOf } from '../scope/variables.js';
import { hasTemplate } from '../scope/vue-templates.js';
import { followArgument, followIntoFunction, followMethodCall, followReturn } from './calls.js';
import { inside, through, type Position, type Tracker, type Use } from './model.js';

export { escapes, type Use } from './model.js';

// Deep enough for a row's action inside a child row.
const MAX_PATH = 3;
// And this for `hook[1].data.namespace.field.outcome.errors`.
const MAX_RESULT_PATH = 7;
const MAX_CONTAINERS = 8;

const START: Position = { within: [], path: [] };
const known = new WeakMap<Node, readonly Use[]>();

/** Follows the value of an expression forward, to all that is done with it and its parts. */
export function usesOf(context: FileContext, expression: Node): readonly Use[] {
  return cached(known, expression, () =>
    run(context, MAX_PATH, (tracker) => tracker.follow(expression, START)),
  );
}

/** The same for the result of a request, whose parts lie deeper. */
export function usesOfResult(context: FileContext, expression: Node): readonly Use[] {
  return run(context, MAX_RESULT_PATH, (tracker) => tracker.follow(expression, START));
}

/** The same for the value that a name or a pattern is given. */
export function usesOfBinding(context: FileContext, pattern: Node): readonly Use[] {
  return run(context, MAX_RESULT_PATH, (tracker) => tracker.bind(pattern, START));
}

/** The same for the argument that a function gets at `index`. */
export function usesOfArgument(
  context: FileContext,
  fn: FunctionNode,
  index: number,
): readonly Use[] {
  return run(context, MAX_RESULT_PATH, (tracker) => followIntoFunction(tracker, fn, index, START));
}

function run(context: FileContext, maxPath: number, start: (tracker: Tracker) => void): Use[] {
  const uses: Use[] = [];
  const pending: (() => void)[] = [];
  const schedule = (step: typeof follow): Tracker['bind'] => {
    const seen = new Map<Node, Set<string>>();
    return (node, position) => {
      if (!node || !position || position.path.length > maxPath) return;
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
  if (position.within.length === 0 && nullTestOf(node))
    tracker.note({ kind: 'tested', node }, position);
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
      if (parent.callee !== node) return followArgument(tracker, parent, node, position);
      if (position.within.length === 0) tracker.note({ kind: 'invoked', node: parent }, position);
      return;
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
      if (isEventHandler(node)) return tracker.note({ kind: 'invoked', node }, position);
      if (/^(?:if|else-if|show)$/.test(directiveHolding(node) ?? '')) return;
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

function readKey(
  tracker: Tracker,
  node: Node,
  position: Position,
  key = keyOf(node) ?? ANY,
): Position | undefined {
  const next = through(position, key);
  if (next && position.within.length === 0) tracker.note({ kind: 'read', node }, next);
  return next;
}

function followProperty(tracker: Tracker, property: TSESTree.Property, position: Position): void {
  const [key, owner] = [keyOf(property), ownerOfState(property.parent)];
  if (owner && key) followState(tracker, owner, key, position);
  // Only the component and its template see its state.
  if (key && owner && hasTemplate(tracker.context) && owner === componentOf(tracker.context))
    return;
  tracker.follow(property.parent, inside(position, key ?? ANY));
}

function followState(tracker: Tracker, owner: Owner, key: string, position: Position): void {
  const { context } = tracker;
  followEach(tracker, owner, accessesOf(context, owner, key), position);
  followEach(tracker, owner, memberReadsInTemplate(context, owner, key), position);
  if (hasUnreadTemplate(context)) tracker.note({ kind: 'left', node: owner }, position);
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
  // A template reads a ref without `.value`.
  const unwrapped = position.within[0] === 'value' ? through(position, 'value') : position;
  for (const read of reads) {
    tracker.follow(read, position);
    if (isInTemplate(tracker.context, read)) tracker.follow(read, unwrapped);
  }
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

function bindName(tracker: Tracker, name: Node, position: Position): void {
  const { context } = tracker;
  const variable = variableOf(context, name);
  const reads = variable
    ? readsWithTemplate(context, variable)
    : name.parent?.type !== 'AssignmentExpression' && readsOfTemplateVariable(context, name);
  if (reads) followEach(tracker, name, reads, position);
  const isUnseen = variable && hasUnreadTemplate(context) && isSetupVariable(context, variable);
  if (!reads || isUnseen) tracker.note({ kind: 'left', node: name }, position);
}

function bind(tracker: Tracker, pattern: Node, position: Position): void {
  const target = unwrap(pattern);
  switch (target.type) {
    case 'Identifier':
      return bindName(tracker, target, position);
    case 'AssignmentPattern':
      return tracker.bind(target.left, position);
    case 'RestElement':
      return tracker.bind(target.argument, inside(position, ANY));
    case 'ArrayPattern':
      for (const [index, element] of target.elements.entries()) {
        const key = element?.type === 'RestElement' ? ANY : String(index);
        if (element) tracker.bind(element, readKey(tracker, element, position, key));
      }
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
