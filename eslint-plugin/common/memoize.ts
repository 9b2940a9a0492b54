import { cached } from './collections.js';

/** Caches a value for as long as the object that it was computed from is in use. */
export function memoize<Key extends object, Value, Rest extends unknown[]>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const values = new WeakMap<Key, Value>();
  return (key, ...rest) => cached(values, key, () => compute(key, ...rest));
}

/** Like `memoize`, with one value for each variant of the object. */
export function memoizeEach<Key extends object, Variant, Value, Rest extends unknown[]>(
  compute: (key: Key, variant: Variant, ...rest: Rest) => Value,
): (key: Key, variant: Variant, ...rest: Rest) => Value {
  const variantsOf = memoize<Key, Map<Variant, Value>, []>(() => new Map());
  return (key, variant, ...rest) =>
    cached(variantsOf(key), variant, () => compute(key, variant, ...rest));
}
