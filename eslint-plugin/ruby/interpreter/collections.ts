// The methods of arrays and hashes with which servers list members and pass options on.
import { stringOf } from './strings.js';
import {
  doubtfully,
  force,
  RubyHash,
  truthOf,
  UNKNOWN,
  type Interpreter,
  type Invocation,
  type Value,
} from './values.js';

interface Tools {
  readonly args: readonly Value[];
  readonly hasBlock: boolean;
  /** Whether the call may not happen, so that what it changes becomes unknown. */
  readonly isDoubtful: boolean;
  yieldTo(...values: Value[]): Value;
}

type Methods<Self> = Record<string, (self: Self, tools: Tools) => Value>;

const isPlain = (value: Value): boolean => force(value) !== UNKNOWN;
const listOf = (value: Value | undefined): Value[] => (Array.isArray(value) ? value : [UNKNOWN]);

// An item that may or may not be there stays as `UNKNOWN`.
const keep = (items: Value[], test: (item: Value) => Value, wanted: boolean): Value[] =>
  items.flatMap((item): Value[] => {
    const truth = truthOf(test(item));
    return truth === undefined ? [UNKNOWN] : truth === wanted ? [item] : [];
  });

const has = (items: Value[], wanted: Value): Value =>
  isPlain(wanted) && items.includes(wanted)
    ? true
    : isPlain(wanted) && items.every(isPlain)
      ? false
      : UNKNOWN;

function append(items: Value[], added: readonly Value[], isDoubtful: boolean): Value[] {
  for (const item of isDoubtful ? ([UNKNOWN] as const) : [...added]) items.push(item);
  return items;
}

function hashFrom(pairs: Value[]): RubyHash {
  const hash = new RubyHash();
  for (const [key = UNKNOWN, value = UNKNOWN] of pairs.map(listOf)) {
    if (key === UNKNOWN) hash.isOpen = true;
    else hash.set(key, value);
  }
  return hash;
}

const map: Methods<Value[]>[string] = (items, { yieldTo }) => items.map((item) => yieldTo(item));
const reduce: Methods<Value[]>[string] = (items, { args, hasBlock, yieldTo }) =>
  hasBlock && args.length + items.length > 0
    ? [...args, ...items].reduce((total, item) => yieldTo(total, item))
    : UNKNOWN;

const ARRAY_METHODS: Methods<Value[]> = {
  each: (items, { yieldTo }) => ([...items].forEach((item) => yieldTo(item)), items),
  each_with_index: (items, { yieldTo, hasBlock }) =>
    items.map((item, index) => (hasBlock ? yieldTo(item, index) : [item, index])),
  each_with_object: (items, { args: [memo = null], yieldTo }) => {
    for (const item of [...items]) yieldTo(item, memo);
    return memo;
  },
  map,
  collect: map,
  flat_map: (items, { yieldTo }) => items.flatMap((item) => yieldTo(item)),
  reduce,
  inject: reduce,
  select: (items, { yieldTo }) => keep(items, yieldTo, true),
  reject: (items, { yieldTo }) => keep(items, yieldTo, false),
  compact: (items) => items.filter((item) => item !== null),
  flatten: (items) => items.flatMap((item) => force(item)).flat(),
  uniq: (items) => [...new Set(items)],
  reverse: (items) => items.toReversed(),
  // The order of members does not matter.
  sort: (items) => items,
  sort_by: (items) => items,
  to_a: (items) => items,
  to_set: (items) => items,
  to_h: (items, tools) => hashFrom(tools.hasBlock ? listOf(map(items, tools)) : items),
  first: (items, { args }) => (args.length > 0 ? UNKNOWN : (items[0] ?? null)),
  second: (items) => items[1] ?? null,
  drop: (items, { args: [count] }) => (typeof count === 'number' ? items.slice(count) : UNKNOWN),
  last: (items, { args }) => (args.length > 0 ? UNKNOWN : (items.at(-1) ?? null)),
  '[]': (items, { args: [index, length] }) =>
    typeof index === 'number' && length === undefined ? (items.at(index) ?? null) : UNKNOWN,
  '+': (items, { args }) => items.concat(listOf(args[0])),
  '|': (items, { args }) => [...new Set(items.concat(listOf(args[0])))],
  '-': (items, { args }) => keep(items, (item) => has(listOf(args[0]), item), false),
  '<<': (items, { args, isDoubtful }) => append(items, args, isDoubtful),
  push: (items, { args, isDoubtful }) => append(items, args, isDoubtful),
  concat: (items, { args, isDoubtful }) => append(items, listOf(args[0]), isDoubtful),
  'extract_options!': (items) =>
    items.at(-1) instanceof RubyHash ? (items.pop() ?? null) : new RubyHash(),
  'include?': (items, { args: [wanted = null] }) => has(items, wanted),
  'intersect?': (items, { args }) =>
    has(
      items.map((item) => has(listOf(args[0]), item)),
      true,
    ),
  'empty?': (items) => items.length === 0 || (items.some(isPlain) ? false : UNKNOWN),
  'any?': (items, { yieldTo, hasBlock }) =>
    has(
      items.map((item) => truthOf(hasBlock ? yieldTo(item) : item) ?? UNKNOWN),
      true,
    ),
  join: (items, { args: [separator = ''] }) => {
    const texts = items.map(stringOf);
    return typeof separator !== 'string' || texts.includes(undefined)
      ? UNKNOWN
      : texts.join(separator);
  },
};

const pairsOf = (hash: RubyHash): Value[] => [
  ...hash,
  ...(hash.isOpen ? [[UNKNOWN, UNKNOWN] as Value] : []),
];
const keysOf = (hash: RubyHash): Value[] => pairsOf(hash).map((pair) => listOf(pair)[0] ?? null);
const valuesOf = (hash: RubyHash): Value[] => pairsOf(hash).map((pair) => listOf(pair)[1] ?? null);
const copyOf = (hash: RubyHash): RubyHash => new RubyHash().absorb(hash);

function lookUp(hash: RubyHash, key: Value = null, otherwise: () => Value = () => null): Value {
  if (hash.has(key)) return hash.get(key) ?? null;
  return hash.isOpen || key === UNKNOWN ? UNKNOWN : otherwise();
}

function store(hash: RubyHash, key: Value, value: Value, isDoubtful: boolean): Value {
  if (key === UNKNOWN) hash.isOpen = true;
  else hash.set(key, isDoubtful && hash.get(key) !== value ? UNKNOWN : value);
  return value;
}

const mergeInto: Methods<RubyHash>[string] = (hash, { args: [other], isDoubtful }) => {
  if (!(other instanceof RubyHash) || other.isOpen) hash.isOpen = true;
  if (other instanceof RubyHash) other.forEach((value, key) => store(hash, key, value, isDoubtful));
  return hash;
};
const hasKey: Methods<RubyHash>[string] = (hash, { args: [key = null] }) =>
  hash.has(key) || lookUp(hash, key, () => false);
const withDefaults: Methods<RubyHash>[string] = (hash, { args: [defaults = null] }) =>
  new RubyHash().absorb(defaults).absorb(hash);
const filtered = (hash: RubyHash, test: (key: Value, value: Value) => boolean): RubyHash =>
  hashFrom(
    pairsOf(hash).filter((pair) => {
      const [key = null, value = null] = listOf(pair);
      return key === UNKNOWN || test(key, value);
    }),
  );

const HASH_METHODS: Methods<RubyHash> = {
  '[]': (hash, { args }) => lookUp(hash, args[0]),
  '[]=': (hash, { args: [key = null, value = null], isDoubtful }) =>
    store(hash, key, value, isDoubtful),
  fetch: (hash, { args: [key, fallback], yieldTo }) =>
    lookUp(hash, key, () => (fallback === undefined ? yieldTo() : fallback)),
  fetch_values: (hash, { args }) => args.map((key) => lookUp(hash, key)),
  values_at: (hash, { args }) => args.map((key) => lookUp(hash, key)),
  delete: (hash, { args: [key = null] }) => {
    const value = lookUp(hash, key);
    hash.delete(key);
    return value;
  },
  'key?': hasKey,
  'has_key?': hasKey,
  'include?': hasKey,
  keys: keysOf,
  values: valuesOf,
  each_pair: (hash, tools) => map(pairsOf(hash), tools),
  each_key: (hash, tools) => map(keysOf(hash), tools),
  each_value: (hash, tools) => map(valuesOf(hash), tools),
  merge: (hash, { args }) => args.reduce<RubyHash>((all, other) => all.absorb(other), copyOf(hash)),
  'merge!': mergeInto,
  update: mergeInto,
  reverse_merge: withDefaults,
  with_defaults: withDefaults,
  'reverse_merge!': (hash, tools) => hash.absorb(withDefaults(hash, tools)),
  except: (hash, { args }) => filtered(hash, (key) => !args.flat().includes(key)),
  slice: (hash, { args }) => filtered(hash, (key) => args.flat().includes(key)),
  compact: (hash) => filtered(hash, (_, value) => value !== null),
  select: (hash, { yieldTo }) => hashFrom(keep(pairsOf(hash), yieldTo, true)),
  reject: (hash, { yieldTo }) => hashFrom(keep(pairsOf(hash), yieldTo, false)),
  symbolize_keys: copyOf,
  stringify_keys: copyOf,
  with_indifferent_access: copyOf,
};

/** Nothing for a method that is not known. */
export function callOnCollection(
  self: Value[] | RubyHash,
  { name, args, block }: Invocation,
  interpreter: Interpreter,
): Value | undefined {
  const tools: Tools = {
    // What is only stored can go on waiting.
    args: name === '[]=' ? args : args.map(force),
    hasBlock: block !== undefined,
    isDoubtful: interpreter.doubt > 0,
    yieldTo: (...values) =>
      values[0] === UNKNOWN
        ? doubtfully(interpreter, () => interpreter.yieldTo(block, values))
        : interpreter.yieldTo(block, values),
  };
  if (self instanceof RubyHash && Object.hasOwn(HASH_METHODS, name)) {
    return HASH_METHODS[name]?.(self, tools);
  }
  if (!Object.hasOwn(ARRAY_METHODS, name)) return undefined;
  return ARRAY_METHODS[name]?.(self instanceof RubyHash ? pairsOf(self) : self, tools);
}
