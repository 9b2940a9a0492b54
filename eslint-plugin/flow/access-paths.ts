// An access path is the list of keys that leads from a value to a part of it. These are no keys.

/** The step from a promise to what it resolves to. */
export const AWAITED = '<awaited>';
/** The step to an item of an array, or to a property whose name is not known. */
export const ANY = '<any>';

export type AccessPath = readonly string[];

/** Whether `path` may lead to, or through, `prefix`. `ANY` matches every key. */
export function startsWith(path: AccessPath, prefix: AccessPath): boolean {
  const matches = (key: string, index: number): boolean =>
    key === path[index] || key === ANY || path[index] === ANY;
  return path.length >= prefix.length && prefix.every(matches);
}
