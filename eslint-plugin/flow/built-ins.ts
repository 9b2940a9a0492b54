const names = (list: string): ReadonlySet<string | undefined> => new Set(list.split(' '));

/** Functions that return their first argument, or something that reads the same. */
export const RETURNS_ARGUMENT = names(
  'Object.freeze Object.seal Vue.observable markRaw reactive readonly shallowReactive toRaw',
);

/** Vue's functions that put their argument under `.value`. */
export const MAKES_REF = names('ref shallowRef');

/** Array methods that pass each item to a callback as its first argument. */
export const VISITS_ITEMS = names(
  'every filter find findIndex findLast findLastIndex flatMap forEach map some',
);

/** Array methods that return a new array of the same items. */
export const COPIES_ITEMS = names('concat filter slice toReversed toSorted');

/** Array methods that return one of the items. */
export const PICKS_ITEM = names('at find findLast pop shift');

/** Array methods that return the array itself. */
export const REORDERS_ITEMS = names('reverse sort');

/** Array methods that add their arguments as items. */
export const ADDS_ITEMS = names('push unshift');

/** Every array method that changes the array. */
export const CHANGES_ARRAY = names('copyWithin fill pop push reverse shift sort splice unshift');

/** Functions that change their first argument. */
export const CHANGES_ARGUMENT = names(
  'Object.assign Object.defineProperty Reflect.deleteProperty Reflect.set Vue.delete Vue.set',
);
