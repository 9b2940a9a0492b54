import {
  calleeNameOf,
  callOf,
  callTaking,
  methodOf,
  parametersOf,
  receiverOf,
  type Call,
  type FunctionNode,
  type Node,
} from '../../syntax/estree.js';
import { ANY } from '../access-paths.js';
import { afford } from '../budget.js';
import {
  ADDS_ITEMS,
  COPIES_ITEMS,
  MAKES_REF,
  PICKS_ITEM,
  REORDERS_ITEMS,
  RETURNS_ARGUMENT,
  VISITS_ITEMS,
} from '../built-ins.js';
import { functionAt, referencesTo } from '../scope/functions.js';
import { usesArgumentsObject } from '../scope/variables.js';
import { inside, through, type Position, type Tracker } from './model.js';

const KEEPS_ARGUMENT = /^(?:Promise\.(?:all|resolve)|Array\.from)$/;

/** Follows a value from `value.method(...)` into the callback and the result. */
export function followMethodCall(tracker: Tracker, call: Call, position: Position): void {
  const method = methodOf(call);
  const [callback] = call.arguments;
  if (method === 'then' && callback && callback.type !== 'Literal') {
    return followIntoCallback(tracker, call, 0, position);
  }
  if (method === 'then' || method === 'catch' || method === 'finally') {
    return tracker.follow(call, position);
  }

  if (position.within.length === 0) tracker.note({ kind: 'called', node: call }, position);
  const item = through(position, ANY);
  if (!item) return;
  if (VISITS_ITEMS.has(method)) followIntoCallback(tracker, call, 0, item);
  if (method === 'reduce') followIntoCallback(tracker, call, 1, item);
  if (PICKS_ITEM.has(method)) tracker.follow(call, item);
  if (COPIES_ITEMS.has(method)) tracker.follow(call, inside(item, ANY));
  if (REORDERS_ITEMS.has(method)) tracker.follow(call, position);
  if (method === 'flat') tracker.follow(call, item.within[0] === ANY ? item : position);
}

function followIntoCallback(tracker: Tracker, call: Call, index: number, position: Position): void {
  const [callback] = call.arguments;
  if (callback?.type === 'Identifier' && callback.name === 'Boolean') return;
  const fn = callback && functionAt(tracker.context, callback);
  if (fn) followIntoFunction(tracker, fn, index, position);
  else tracker.note({ kind: 'passed', node: call, isFollowed: false }, position);
}

export function followIntoFunction(
  tracker: Tracker,
  fn: FunctionNode,
  index: number,
  at: Position,
): void {
  const parameters = parametersOf(fn);
  const last = parameters.at(-1);
  if (usesArgumentsObject(tracker.context, fn)) tracker.note({ kind: 'lost', node: fn }, at);
  tracker.bind(parameters[index] ?? (last?.type === 'RestElement' ? last : undefined), at);
}

/** Follows a value that is an argument of `call`. */
export function followArgument(
  tracker: Tracker,
  call: Call,
  argument: Node,
  position: Position,
): void {
  const index = (call.arguments as Node[]).indexOf(argument);
  const fn = functionAt(tracker.context, call.callee);
  if (fn) {
    tracker.note({ kind: 'passed', node: call, isFollowed: true }, position);
    return followIntoFunction(tracker, fn, index, position);
  }

  const [name, method] = [calleeNameOf(call), methodOf(call)];
  if (RETURNS_ARGUMENT.has(name) || KEEPS_ARGUMENT.test(name ?? '')) {
    return tracker.follow(call, position);
  }
  if (MAKES_REF.has(name)) return tracker.follow(call, inside(position, 'value'));
  if (name === 'Object.assign' && index > 0) {
    tracker.note({ kind: 'spread', node: argument }, position);
    tracker.bind(call.arguments[0], position);
    return tracker.follow(call, position);
  }
  if (ADDS_ITEMS.has(method)) return tracker.bind(receiverOf(call), inside(position, ANY));
  if (method === 'concat') {
    return tracker.follow(call, position.within[0] === ANY ? position : inside(position, ANY));
  }
  if (method === 'reduce' && index === 1) {
    followIntoCallback(tracker, call, 0, position);
    return tracker.follow(call, position);
  }
  tracker.note({ kind: 'passed', node: call, isFollowed: false }, position);
}

/** Follows a value that `fn` returns to the places where `fn` is called. */
export function followReturn(tracker: Tracker, fn: FunctionNode, position: Position): void {
  const references = referencesTo(tracker.context, fn);
  if (!afford(tracker.context, references.length)) {
    return tracker.note({ kind: 'lost', node: fn }, position);
  }
  for (const reference of references) {
    if (!followResult(tracker, reference, position))
      tracker.note({ kind: 'left', node: fn }, position);
  }
}

// Tells whether the place is one where it is known what becomes of the function's result.
function followResult(tracker: Tracker, reference: Node, position: Position): boolean {
  const direct = callOf(reference);
  if (direct) {
    tracker.follow(direct, position);
    return true;
  }
  const call = callTaking(reference);
  if (!call) {
    // Reading a computed property calls it.
    if (reference.type === 'MemberExpression') tracker.follow(reference, position);
    return false;
  }
  const method = methodOf(call);
  if (calleeNameOf(call) === 'computed') tracker.follow(call, inside(position, 'value'));
  else if (method === 'then' || method === 'catch' || method === 'reduce')
    tracker.follow(call, position);
  else if (method === 'flatMap' && position.within[0] === ANY) tracker.follow(call, position);
  else if (method === 'map' || method === 'flatMap') tracker.follow(call, inside(position, ANY));
  else return method === 'finally' || VISITS_ITEMS.has(method);
  return true;
}
