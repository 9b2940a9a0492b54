import {
  calleeNameOf,
  callOf,
  callTaking,
  parametersOf,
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
import { functionAt, isPrivateDefinition, referencesTo } from '../scope/functions.js';
import {
  ignoresCallbackResult,
  isDependency,
  isDependencyList,
  isValueIgnored,
} from '../scope/handlers.js';
import { asMethodCall, keysReadByGet } from '../scope/lodash.js';
import { observerIn, operatorAt } from '../observables.js';
import { usesArgumentsObject } from '../scope/variables.js';
import { inside, through, type Position, type Tracker } from './model.js';

const KEEPS_ARGUMENT = /^(?:Promise\.(?:all|resolve)|Array\.from|(?:first|last)ValueFrom)$/;

/** Follows a value from `value.method(...)` into the callback and the result. */
export function followMethodCall(tracker: Tracker, call: Call, position: Position): void {
  const { method, given } = asMethodCall(tracker.context, call);
  const [callback] = given;
  if (method === 'then' && callback && callback.type !== 'Literal') {
    return followIntoCallback(tracker, call, callback, 0, position);
  }
  if (/^(?:then|catch|finally|toPromise)$/.test(method ?? ''))
    return tracker.follow(call, position);
  if (method === 'pipe') return followPipe(tracker, call, position);
  if (method === 'subscribe')
    return followIntoCallback(tracker, call, observerIn(callback), 0, position);

  if (position.within.length === 0) tracker.note({ kind: 'called', node: call }, position);
  const member = through(position, method ?? ANY);
  if (member?.within.length === 0 && position.within[0] !== ANY) {
    tracker.note({ kind: 'invoked', node: call }, member);
  }
  const item = through(position, ANY);
  if (!item) return;
  if (VISITS_ITEMS.has(method)) followIntoCallback(tracker, call, callback, 0, item);
  if (method === 'reduce') followIntoCallback(tracker, call, callback, 1, item);
  if (PICKS_ITEM.has(method)) tracker.follow(call, item);
  if (COPIES_ITEMS.has(method)) tracker.follow(call, inside(item, ANY));
  if (REORDERS_ITEMS.has(method)) tracker.follow(call, position);
  if (method === 'flat') tracker.follow(call, item.within[0] === ANY ? item : position);
}

function followPipe(tracker: Tracker, pipe: Call, position: Position): void {
  for (const argument of pipe.arguments) {
    const operator = operatorAt(argument);
    if (!operator) return tracker.note({ kind: 'passed', node: pipe, isFollowed: false }, position);
    followIntoCallback(tracker, pipe, operator.callback, 0, position);
    if (operator.replacesValue) return;
  }
  tracker.follow(pipe, position);
}

function followIntoCallback(
  tracker: Tracker,
  call: Call,
  callback: Node | undefined,
  index: number,
  position: Position,
): void {
  if (!callback || (callback.type === 'Identifier' && callback.name === 'Boolean')) return;
  const fn = functionAt(tracker.context, callback);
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

  if (isDependencyList(argument)) return;
  const keys = index === 0 && keysReadByGet(tracker.context, call);
  if (keys) return followKeys(tracker, call, keys, position);
  const { method, receiver, given } = asMethodCall(tracker.context, call);
  if (receiver === argument) return followMethodCall(tracker, call, position);

  const name = calleeNameOf(call);
  if (RETURNS_ARGUMENT.has(name) || KEEPS_ARGUMENT.test(name ?? '')) {
    return tracker.follow(call, position);
  }
  if (MAKES_REF.has(name)) return tracker.follow(call, inside(position, 'value'));
  if (name === 'Object.assign' && index > 0) {
    tracker.note({ kind: 'spread', node: argument }, position);
    tracker.bind(call.arguments[0], position);
    return tracker.follow(call, position);
  }
  if (ADDS_ITEMS.has(method)) return tracker.bind(receiver, inside(position, ANY));
  if (method === 'concat') {
    return tracker.follow(call, position.within[0] === ANY ? position : inside(position, ANY));
  }
  if (method === 'reduce' && argument === given[1]) {
    followIntoCallback(tracker, call, given[0], 0, position);
    return tracker.follow(call, position);
  }
  tracker.note({ kind: 'passed', node: call, isFollowed: false }, position);
}

function followKeys(tracker: Tracker, node: Call, keys: readonly string[], start: Position): void {
  let position: Position | undefined = start;
  for (const key of keys) {
    const isPart = position?.within.length === 0;
    position &&= through(position, key);
    if (position && isPart) tracker.note({ kind: 'read', node }, position);
  }
  tracker.follow(node, position);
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
  if (isValueIgnored(reference)) return true;
  const call = callTaking(reference);
  if (!call) {
    // Reading a computed property calls it.
    if (reference.type === 'MemberExpression') tracker.follow(reference, position);
    return isPrivateDefinition(tracker.context, reference) || isDependency(reference);
  }
  const { method } = asMethodCall(tracker.context, call);
  if (calleeNameOf(call) === 'computed') tracker.follow(call, inside(position, 'value'));
  else if (method === 'then' || method === 'catch' || method === 'reduce')
    tracker.follow(call, position);
  else if (method === 'flatMap' && position.within[0] === ANY) tracker.follow(call, position);
  else if (method === 'map' || method === 'flatMap') tracker.follow(call, inside(position, ANY));
  else return method === 'finally' || VISITS_ITEMS.has(method) || ignoresCallbackResult(call);
  return true;
}
