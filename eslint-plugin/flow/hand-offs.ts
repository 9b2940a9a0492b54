import {
  ADDS_ITEMS,
  COPIES_ITEMS,
  MAKES_REF,
  PICKS_ITEM,
  REORDERS_ITEMS,
  RETURNS_ARGUMENT,
  VISITS_ITEMS,
} from './built-ins.js';
import { afford } from './budget.js';
import { functionAt, referencesTo } from './functions.js';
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
} from './syntax.js';
import { inside, through, type Position, type Trail } from './trail.js';
import { ANY } from './values.js';
import { usesArgumentsObject } from './variables.js';

const KEEPS_ARGUMENT = /^(?:Promise\.(?:all|resolve)|Array\.from)$/;

/** Follows a value from `value.method(...)` into the callback and the result. */
export function followMethodCall(trail: Trail, call: Call, position: Position): void {
  const method = methodOf(call);
  const [callback] = call.arguments;
  if (method === 'then' && callback && callback.type !== 'Literal') {
    return followIntoCallback(trail, call, 0, position);
  }
  if (method === 'then' || method === 'catch' || method === 'finally') {
    return trail.follow(call, position);
  }

  if (position.within.length === 0) trail.note({ kind: 'called', node: call }, position);
  const item = through(position, ANY);
  if (!item) return;
  if (VISITS_ITEMS.has(method)) followIntoCallback(trail, call, 0, item);
  if (method === 'reduce') followIntoCallback(trail, call, 1, item);
  if (PICKS_ITEM.has(method)) trail.follow(call, item);
  if (COPIES_ITEMS.has(method)) trail.follow(call, inside(item, ANY));
  if (REORDERS_ITEMS.has(method)) trail.follow(call, position);
  if (method === 'flat') trail.follow(call, item.within[0] === ANY ? item : position);
}

function followIntoCallback(trail: Trail, call: Call, index: number, position: Position): void {
  const [callback] = call.arguments;
  if (callback?.type === 'Identifier' && callback.name === 'Boolean') return;
  const fn = callback && functionAt(trail.context, callback);
  if (fn) followIntoFunction(trail, fn, index, position);
  else trail.note({ kind: 'passed', node: call, isFollowed: false }, position);
}

export function followIntoFunction(
  trail: Trail,
  fn: FunctionNode,
  index: number,
  at: Position,
): void {
  const parameters = parametersOf(fn);
  const last = parameters.at(-1);
  if (usesArgumentsObject(trail.context, fn)) trail.note({ kind: 'lost', node: fn }, at);
  trail.bind(parameters[index] ?? (last?.type === 'RestElement' ? last : undefined), at);
}

/** Follows a value that is an argument of `call`. */
export function followArgument(trail: Trail, call: Call, argument: Node, position: Position): void {
  const index = (call.arguments as Node[]).indexOf(argument);
  const fn = functionAt(trail.context, call.callee);
  if (fn) {
    trail.note({ kind: 'passed', node: call, isFollowed: true }, position);
    return followIntoFunction(trail, fn, index, position);
  }

  const [name, method] = [calleeNameOf(call), methodOf(call)];
  if (RETURNS_ARGUMENT.has(name) || KEEPS_ARGUMENT.test(name ?? '')) {
    return trail.follow(call, position);
  }
  if (MAKES_REF.has(name)) return trail.follow(call, inside(position, 'value'));
  if (name === 'Object.assign' && index > 0) {
    trail.note({ kind: 'spread', node: argument }, position);
    trail.bind(call.arguments[0], position);
    return trail.follow(call, position);
  }
  if (ADDS_ITEMS.has(method)) return trail.bind(receiverOf(call), inside(position, ANY));
  if (method === 'concat') {
    return trail.follow(call, position.within[0] === ANY ? position : inside(position, ANY));
  }
  if (method === 'reduce' && index === 1) {
    followIntoCallback(trail, call, 0, position);
    return trail.follow(call, position);
  }
  trail.note({ kind: 'passed', node: call, isFollowed: false }, position);
}

/** Follows a value that `fn` returns to the places where `fn` is called. */
export function followReturn(trail: Trail, fn: FunctionNode, position: Position): void {
  const references = referencesTo(trail.context, fn);
  if (!afford(trail.context, references.length)) {
    return trail.note({ kind: 'lost', node: fn }, position);
  }
  for (const reference of references) {
    if (!followResult(trail, reference, position)) trail.note({ kind: 'left', node: fn }, position);
  }
}

// Tells whether the place is one where it is known what becomes of the function's result.
function followResult(trail: Trail, reference: Node, position: Position): boolean {
  const direct = callOf(reference);
  if (direct) {
    trail.follow(direct, position);
    return true;
  }
  const call = callTaking(reference);
  if (!call) {
    // Reading a computed property calls it.
    if (reference.type === 'MemberExpression') trail.follow(reference, position);
    return false;
  }
  const method = methodOf(call);
  if (calleeNameOf(call) === 'computed') trail.follow(call, inside(position, 'value'));
  else if (method === 'then' || method === 'catch' || method === 'reduce')
    trail.follow(call, position);
  else if (method === 'flatMap' && position.within[0] === ANY) trail.follow(call, position);
  else if (method === 'map' || method === 'flatMap') trail.follow(call, inside(position, ANY));
  else return method === 'finally' || VISITS_ITEMS.has(method);
  return true;
}
