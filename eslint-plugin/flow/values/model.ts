import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode, Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { ANY, AWAITED } from '../access-paths.js';
import { afford, descend } from '../budget.js';

export interface Outcome {
  readonly of: 'success' | 'failure';
  /** The `node` of the exit. */
  readonly returnedAt: Node;
}

interface Made {
  /** The code that makes the value. */
  readonly node: Node;
  /** Set on what a function returns after a promise has settled, as in `then` and `catch`. */
  readonly outcome?: Outcome;
}

/** A value made out of sight, by an import or a call for example, or its part at `path`. */
export interface Opaque extends Made {
  readonly kind: 'opaque';
  readonly path: readonly string[];
}

/** `undefined`: written out, returned by a bare `return`, or read from a missing property. */
export interface Nothing extends Made {
  readonly kind: 'nothing';
}

export interface Primitive extends Made {
  readonly kind: 'primitive';
  /** Left out where the value is computed, as `a + b` is. */
  readonly value?: string | number | bigint | boolean | null;
}

export interface ObjectValue extends Made {
  /** A `ref` is Vue's, and an `instance` is a `this`. */
  readonly kind: 'object' | 'ref' | 'instance';
  readonly property: (key: string) => Values;
  /** The properties as written, with those of the objects spread into it. */
  readonly entries: () => readonly TSESTree.Property[];
}

export interface ArrayValue extends Made {
  readonly kind: 'array';
  readonly items: () => Values;
  /** The item at an index, where the array's order is known. */
  readonly at?: (index: number) => Values;
  /** Set on the result of `slice`, which is an array only if this is: others have that method too. */
  readonly slicedFrom?: () => Values;
}

export interface PromiseValue extends Made {
  readonly kind: 'promise';
  readonly resolved: () => Values;
}

export interface FunctionValue extends Made {
  readonly kind: 'function';
  readonly node: FunctionNode;
  /** What it returns for these arguments or, without any, for whoever calls it. */
  readonly call: (given?: Arguments) => Values;
  readonly exits: () => readonly Exit[];
}

/** One way out of a function. An `async` function's values are not yet wrapped in a promise. */
export interface Exit {
  /** The returned expression, a bare `return`, or the function if it can end without one. */
  readonly node: Node;
  readonly values: Values;
}

export type Value =
  Opaque | Nothing | Primitive | ObjectValue | ArrayValue | PromiseValue | FunctionValue;

/** All that an expression may be. Where some of that is unknown, an `Opaque` is among them. */
export type Values = readonly Value[];

export interface Arguments {
  /** How many calls deep the caller is. */
  readonly depth: number;
  readonly at: (index: number) => Values;
  /** Set where a promise calls the function. */
  readonly after?: Outcome['of'];
}

/** One call of a function, or the file as a whole: where expressions are evaluated. */
export interface Frame {
  readonly context: FileContext;
  readonly depth: number;
  valuesOf(node: Node): Values;
  /** The arguments of `fn`, if this frame is, or lies in, a call of it. */
  argumentsOf(fn: FunctionNode): Arguments | undefined;
  enter(fn: FunctionNode, given: Arguments): Frame;
}

const MAX_PATH = 16;
const MAX_ALTERNATIVES = 500;

export const opaque = (node: Node): Values => [{ kind: 'opaque', node, path: [] }];
export const nothing = (node: Node): Values => [{ kind: 'nothing', node }];

export const isNullish = (value: Value): boolean =>
  value.kind === 'nothing' || (value.kind === 'primitive' && value.value === null);

export const isFalsy = (value: Value): boolean =>
  value.kind === 'nothing' ||
  (value.kind === 'primitive' && value.value !== undefined && !value.value);

/** Whether there is certainly no value. */
export const isMissing = (values: Values): boolean => values.length > 0 && values.every(isNullish);

/** Whether a flag is certainly on, certainly off, or (`undefined`) may be either. */
export function truthOf(values: Values): boolean | undefined {
  if (values.every(isFalsy)) return false;
  return values.every((value) => value.kind === 'primitive' && value.value) ? true : undefined;
}

export const functionsIn = (values: Values): FunctionValue[] =>
  values.filter((value) => value.kind === 'function');

export const objectsIn = (values: Values): ObjectValue[] =>
  values.filter((value): value is ObjectValue => value.kind === 'object');

export const stringsIn = (values: Values): (Primitive & { value: string })[] =>
  values.filter(
    (each): each is Primitive & { value: string } =>
      each.kind === 'primitive' && typeof each.value === 'string',
  );

/** Computes values at most once. A cycle, like an exhausted budget, yields an unknown value. */
export function lazy(context: FileContext, node: Node, compute: () => Values): () => Values {
  let values: Values | undefined;
  return () => {
    if (!values) {
      values = opaque(node);
      values = descend(context, values, () => [...new Set(compute())]);
    }
    return afford(context, values.length) ? values : opaque(node);
  };
}

/** Keeps a choice that doubles at each step from using up the file's whole budget. */
export function limited(values: Values, node: Node): Values {
  if (values.length <= MAX_ALTERNATIVES) return values;
  return [...values.slice(0, MAX_ALTERNATIVES), ...opaque(node)];
}

function partOf({ node, path }: Opaque, step: string): Opaque {
  return { kind: 'opaque', node, path: path.length < MAX_PATH ? [...path, step] : path };
}

/** What `value[key]` may be, for a key, `ANY` or `AWAITED`. */
export function read(values: Values, key: string): Values {
  if (key === AWAITED) return awaited(values);
  return values.flatMap((value) => {
    if (isFalsy(value)) return [];
    if (value.kind === 'opaque') return partOf(value, key);
    if ('property' in value) return value.property(key);
    if (value.kind !== 'array') return opaque(value.node);
    if (key === ANY) return value.items();
    if (!/^\d+$/.test(key)) return opaque(value.node);
    return value.at ? value.at(Number(key)) : value.items();
  });
}

/** The items of those values that are, or may be, arrays. */
export function itemsOf(values: Values): Values {
  return read(
    values.filter(({ kind }) => kind === 'array' || kind === 'opaque'),
    ANY,
  );
}

export function awaited(values: Values): Values {
  return values.flatMap((value) => {
    if (value.kind === 'promise') return value.resolved();
    const mayBePromise = value.kind === 'opaque' && value.path.at(-1) !== AWAITED;
    return mayBePromise ? { ...partOf(value, AWAITED), outcome: value.outcome } : value;
  });
}

/** What calling the values may return. */
export function resultsOf(values: Values, given?: Arguments): Values {
  return values.flatMap((value) => {
    if (value.kind === 'function') return value.call(given);
    return isFalsy(value) ? [] : opaque(value.node);
  });
}

/** Vue reads a ref's `value` for the template and for `this`. */
export function unref(values: Values): Values {
  return values.flatMap((value) => (value.kind === 'ref' ? value.property('value') : value));
}
