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

/** Gives a collection new content, which is unknown if it cannot be told or may not come about. */
function replace(self: Value[] | RubyHash, content: Value | undefined, isDoubtful: boolean): Value {
  if (Array.isArray(self)) {
    const items: Value[] = Array.isArray(content) && !isDoubtful ? [...content] : [UNKNOWN];
    self.length = 0;
    return append(self, items, false);
  }
  const next = new RubyHash().absorb(content ?? UNKNOWN);
  // What the hash has either way is still known.
  for (const key of [...self.keys()]) {
    if (!next.has(key) && !isDoubtful && !next.isOpen) self.delete(key);
    else if (!next.has(key)) self.set(key, UNKNOWN);
  }
  next.forEach((value, key) => store(self, key, value, isDoubtful));
  self.isOpen ||= next.isOpen;
  return self;
}

/** For a collection that code out of sight may have changed. */
export const forgetContent = (self: Value[] | RubyHash): Value => replace(self, UNKNOWN, true);

const takeOff =
  (remove: (items: Value[]) => Value | undefined): Methods<Value[]>[string] =>
  (items, { args, isDoubtful }) =>
    args.length > 0 || isDoubtful || items.includes(UNKNOWN)
      ? (forgetContent(items), UNKNOWN)
      : (remove(items) ?? null);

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

const without: Methods<Value[]>[string] = (items, { args }) =>
  keep(items, (item) => has(args.flat(), item), false);
const size: Methods<Value[]>[string] = (items) =>
  items.includes(UNKNOWN) ? UNKNOWN : items.length;

const take: Methods<Value[]>[string] = (items, { args: [count] }) =>
  typeof count === 'number' && !items.includes(UNKNOWN) ? items.slice(0, count) : UNKNOWN;
// Without a block, a loop gives an enumerator, which stands for its items.
const each: Methods<Value[]>[string] = (items, { yieldTo, hasBlock }) => {
  if (hasBlock) for (const item of [...items]) yieldTo(item);
  return items;
};

const select: Methods<Value[]>[string] = (items, { yieldTo }) => keep(items, yieldTo, true);
const push: Methods<Value[]>[string] = (items, { args, isDoubtful }) =>
  append(items, args, isDoubtful);

const ARRAY_METHODS: Methods<Value[]> = {
  each,
  each_with_index: (items, { yieldTo, hasBlock }) =>
    items.map((item, index) => (hasBlock ? yieldTo(item, index) : [item, index])),
  each_with_object: (items, { args: [memo = null], yieldTo }) => {
    for (const item of [...items]) yieldTo(item, memo);
    return memo;
  },
  map,
  collect: map,
  filter_map: (items, { yieldTo }) =>
    keep(
      items.map((item) => yieldTo(item)),
      (item) => item,
      true,
    ),
  flat_map: (items, { yieldTo }) => items.flatMap((item) => yieldTo(item)),
  reduce,
  inject: reduce,
  select,
  reject: (items, { yieldTo }) => keep(items, yieldTo, false),
  filter: select,
  without,
  excluding: without,
  index_with: (items, { args, yieldTo }) =>
    hashFrom(items.map((item): Value => [item, args[0] ?? yieldTo(item)])),
  index_by: (items, { yieldTo }) => hashFrom(items.map((item): Value => [yieldTo(item), item])),
  size,
  length: size,
  compact: (items) => items.filter((item) => item !== null),
  flatten: (items) => items.flatMap((item) => force(item)).flat(),
  uniq: (items, { hasBlock }) => (hasBlock ? UNKNOWN : [...new Set(items.map(force))]),
  reverse: (items) => items.toReversed(),
  // The order of members does not matter.
  sort: (items) => items,
  sort_by: (items) => items,
  to_a: (items) => items,
  to_set: (items) => items,
  to_h: (items, tools) => hashFrom(tools.hasBlock ? listOf(map(items, tools)) : items),
  first: (items, tools) => (tools.args.length > 0 ? take(items, tools) : (items[0] ?? null)),
  take,
  zip: (items, { args }) => {
    const lists = [items, ...args.map(listOf)];
    return lists.some((list) => list.includes(UNKNOWN))
      ? UNKNOWN
      : items.map((_, index) => lists.map((list) => list[index] ?? null));
  },
  '&': (items, { args }) => keep([...new Set(items)], (item) => has(listOf(args[0]), item), true),
  second: (items) => items[1] ?? null,
  drop: (items, { args: [count] }) => (typeof count === 'number' ? items.slice(count) : UNKNOWN),
  last: (items, { args }) => (args.length > 0 ? UNKNOWN : (items.at(-1) ?? null)),
  '[]': (items, { args: [index, length] }) =>
    typeof index === 'number' && length === undefined ? (items.at(index) ?? null) : UNKNOWN,
  '+': (items, { args }) => items.concat(listOf(args[0])),
  '|': (items, { args }) => [...new Set(items.concat(listOf(args[0])))],
  '-': (items, { args }) => keep(items, (item) => has(listOf(args[0]), item), false),
  '<<': push,
  push,
  concat: (items, { args, isDoubtful }) => append(items, listOf(args[0]), isDoubtful),
  append: push,
  delete: (items, tools) => (replace(items, without(items, tools), tools.isDoubtful), UNKNOWN),
  unshift: (items, { args, isDoubtful }) => replace(items, [...args, ...items], isDoubtful),
  shift: takeOff((items) => items.shift()),
  pop: takeOff((items) => items.pop()),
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

const mapPairs = (hash: RubyHash, change: (key: Value, value: Value) => Value): RubyHash =>
  hashFrom(pairsOf(hash).map((pair) => change(...(pair as [Value, Value]))));

const except: Methods<RubyHash>[string] = (hash, { args }) =>
  filtered(hash, (key) => !args.flat().includes(key));
const assignKey: Methods<RubyHash>[string] = (
  hash,
  { args: [key = null, value = null], isDoubtful },
) => store(hash, key, value, isDoubtful);

const HASH_METHODS: Methods<RubyHash> = {
  '[]': (hash, { args }) => lookUp(hash, args[0]),
  '[]=': assignKey,
  fetch: (hash, { args: [key, fallback], yieldTo }) =>
    lookUp(hash, key, () => (fallback === undefined ? yieldTo() : fallback)),
  fetch_values: (hash, { args }) => args.map((key) => lookUp(hash, key)),
  values_at: (hash, { args }) => args.map((key) => lookUp(hash, key)),
  store: assignKey,
  delete: (hash, { args: [key = null], isDoubtful }) => {
    const value = lookUp(hash, key);
    if (key === UNKNOWN) forgetContent(hash);
    else if (isDoubtful && hash.has(key)) hash.set(key, UNKNOWN);
    else hash.delete(key);
    return value;
  },
  'key?': hasKey,
  'has_key?': hasKey,
  'include?': hasKey,
  keys: keysOf,
  values: valuesOf,
  each_pair: (hash, tools) => each(pairsOf(hash), tools),
  each_key: (hash, tools) => each(keysOf(hash), tools),
  each_value: (hash, tools) => each(valuesOf(hash), tools),
  merge: (hash, { args }) => args.reduce<RubyHash>((all, other) => all.absorb(other), copyOf(hash)),
  'merge!': mergeInto,
  update: mergeInto,
  reverse_merge: withDefaults,
  with_defaults: withDefaults,
  'reverse_merge!': (hash, tools) => hash.absorb(withDefaults(hash, tools)),
  except,
  slice: (hash, { args }) => filtered(hash, (key) => args.flat().includes(key)),
  compact: (hash) => filtered(hash, (_, value) => value !== null),
  select: (hash, { yieldTo }) => hashFrom(keep(pairsOf(hash), yieldTo, true)),
  reject: (hash, { yieldTo }) => hashFrom(keep(pairsOf(hash), yieldTo, false)),
  without: except,
  invert: (hash) => hashFrom(pairsOf(hash).map((pair) => listOf(pair).toReversed())),
  transform_keys: (hash, { yieldTo }) => mapPairs(hash, (key, value) => [yieldTo(key), value]),
  transform_values: (hash, { yieldTo }) => mapPairs(hash, (key, value) => [key, yieldTo(value)]),
  symbolize_keys: copyOf,
  stringify_keys: copyOf,
  with_indifferent_access: copyOf,
};

// Each changes a collection in place, to what the method beside it returns.
const IN_PLACE = new Map([
  ['delete_if', 'reject'],
  ['keep_if', 'select'],
]);
export const CHANGES_COLLECTION =
  /^(?:\w+!|\[\]=|delete\w*|keep_if|clear|replace|fill|insert|prepend|shift|subtract|add\??)$/;

function methodOf(
  self: Value[] | RubyHash,
  name: string,
): ((tools: Tools) => Value | undefined) | undefined {
  if (self instanceof RubyHash && Object.hasOwn(HASH_METHODS, name))
    return (tools) => HASH_METHODS[name]?.(self, tools);
  // A hash has those methods of a list that only read it.
  if (
    !Object.hasOwn(ARRAY_METHODS, name) ||
    (self instanceof RubyHash && CHANGES_COLLECTION.test(name))
  )
    return undefined;
  return (tools) => ARRAY_METHODS[name]?.(self instanceof RubyHash ? pairsOf(self) : self, tools);
}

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
  const method = methodOf(self, name);
  if (method || !CHANGES_COLLECTION.test(name)) return method?.(tools);
  const content = methodOf(
    self,
    IN_PLACE.get(name) ?? (name.endsWith('!') ? name.slice(0, -1) : ''),
  )?.(tools);
  replace(self, content, tools.isDoubtful);
  // Some of them give `nil` if nothing changed.
  return content === undefined
    ? undefined
    : /^(?:map|collect|sort|sort_by|reverse)!$/.test(name)
      ? self
      : UNKNOWN;
}
