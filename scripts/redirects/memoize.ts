/** Caches a value for as long as the object that it was computed from is in use. */
export function memoize<Key extends object, Value, Rest extends unknown[]>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const values = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    if (!values.has(key)) values.set(key, compute(key, ...rest));
    return values.get(key) as Value;
  };
}

/** Like `memoize`, with one value for each variant of the object. */
export function memoizeEach<Key extends object, Variant, Value>(
  compute: (key: Key, variant: Variant) => Value,
): (key: Key, variant: Variant) => Value {
  const variantsOf = memoize<Key, Map<Variant, Value>, []>(() => new Map());
  return (key, variant) => {
    const values = variantsOf(key);
    if (!values.has(variant)) values.set(variant, compute(key, variant));
    return values.get(variant) as Value;
  };
}
