import {
  RubyModule,
  RubyObject,
  UNKNOWN,
  type Interpreter,
  type Scope,
  type Value,
} from './values.js';

/** The scope of the method or class body that `scope` lies in. */
export function homeOf(scope: Scope): Scope {
  let home = scope;
  while (home.outer && !home.called) home = home.outer;
  return home;
}

export function holderOf(scope: Scope, name: string): Scope | undefined {
  let holder: Scope | undefined = scope;
  while (holder && !holder.locals.has(name)) holder = holder.outer;
  return holder;
}

export function readLocal(scope: Scope, name: string): Value | undefined {
  return holderOf(scope, name)?.locals.get(name);
}

export function writeLocal(
  interpreter: Interpreter,
  scope: Scope,
  name: string,
  value: Value,
): Value {
  const { locals, doubt } = holderOf(scope, name) ?? scope;
  return write(locals, name, value, interpreter.doubt > doubt);
}

export function variablesOf(self: Value): Map<string, Value> | undefined {
  return self instanceof RubyModule || self instanceof RubyObject ? self.variables : undefined;
}

/** After a write that may not happen, a variable may hold either value, and so is unknown. */
export function write<Key>(
  variables: Map<Key, Value> | undefined,
  name: Key,
  value: Value,
  isDoubtful: boolean,
): Value {
  const isTorn = isDoubtful && variables?.has(name) && variables.get(name) !== value;
  variables?.set(name, isTorn ? UNKNOWN : value);
  return value;
}
