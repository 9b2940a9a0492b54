import { is, walk, type RubyNodeOf } from '../parsers/ruby-nodes.js';
import type { ClassInterpreter } from '../ruby/interpreter/interpreter.js';
import {
  force,
  RubyHash,
  RubyObject,
  UNKNOWN,
  type Invocation,
  type RubyModule,
  type Value,
} from '../ruby/interpreter/values.js';
import { statementsOf } from './class-bodies.js';
import { enumOf } from './enums.js';

/**
 * The result of a call on a model or another plain class, if it is a list that the source spells out:
 * an enum, or what a class method returns.
 */
export function listFrom(
  interpreter: ClassInterpreter,
  module: RubyModule,
  call: Invocation,
): Value | undefined {
  const { name, args, block } = call;
  // A list takes options at most. Following other calls would read much of the application.
  const mayBeList =
    /^(?!new$)[a-z]\w*$/.test(name) &&
    block === undefined &&
    args.every((each) => each instanceof RubyHash);
  if (module.isForeign || !mayBeList) return undefined;
  const result =
    classMethodResult(interpreter, module, call) ??
    (args.length === 0 ? enumOf(interpreter, module, name) : undefined);
  // An empty one is a registry, which other files fill.
  const size = Array.isArray(result) ? result.length : result instanceof RubyHash ? result.size : 0;
  return size > 0 || result instanceof RubyObject ? result : undefined;
}

function classMethodResult(
  interpreter: ClassInterpreter,
  owner: RubyModule,
  call: Invocation,
): Value | undefined {
  const { name } = call;
  for (const { node, scope, isForClass } of statementsOf(
    interpreter,
    owner,
    new RegExp(`\\bdef (?:self\\.)?${name}\\b`),
  )) {
    if (!is(node, 'DefNode') || node.name !== name || !(node.receiver ?? isForClass)) continue;
    if (readsState(node)) return UNKNOWN;
    const result = force(interpreter.invoke({ name, owner, node, scope }, call));
    // GitLab's paid edition overrides such methods, to add to their lists.
    const mayGrow = Array.isArray(result) && /\bprepend_mod/.test(scope.file.text);
    return mayGrow ? [...new Set<Value>([...result, UNKNOWN])] : result;
  }
  return undefined;
}

// The class body has not run, so what it puts in variables is missing.
function readsState({ body }: RubyNodeOf<'DefNode'>): boolean {
  let reads = false;
  walk(body, true, (node) => {
    reads ||=
      is(node, 'InstanceVariableReadNode') ||
      is(node, 'ForwardingSuperNode') ||
      is(node, 'SuperNode');
    return true;
  });
  return reads;
}
