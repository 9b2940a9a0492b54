// An access path is the list of keys that leads from a value to a part of it. These are no keys.

/** The step from a promise to what it resolves to. */
export const AWAITED = '<awaited>';
/** The step to an item of an array, or to a property whose name is not known. */
export const ANY = '<any>';
