import type { TextFile } from '../common/text-file.js';
import { Unknown, type Value } from './values.js';

/** The names that an expression can see. */
export interface Scope {
  file: TextFile;
  names: Map<string, () => Value>;
  parent?: Scope;
  /** The steps that are left for the expression at hand, so that recursion ends. */
  budget: { steps: number; depth: number };
}

export function childOf(parent: Scope): Scope {
  return { ...parent, names: new Map(), parent };
}

export function lookUp(scope: Scope | undefined, name: string): Value {
  if (!scope) return new Unknown();
  const binding = scope.names.get(name);
  return binding ? binding() : lookUp(scope.parent, name);
}

/** Computes a value once. One that depends on itself is unknown. */
export function lazy(compute: () => Value): () => Value {
  let isStarted = false;
  let value: Value = new Unknown();
  return () => {
    if (!isStarted) {
      isStarted = true;
      value = compute();
    }
    return value;
  };
}
