import { entryAt, findFiles, readText, type Matches, type Stamp } from '../../host/files.js';

// Introspection JSON in UTF-16 is many times the size of the same schema as SDL.
const MAX_FILE_BYTES = 100_000_000;

interface Cached<Value> {
  readonly stamp: Stamp | undefined;
  readonly text: string;
  readonly value: Value;
}

/** Reads a file, or throws an error that says why it cannot. */
export function readBounded(path: string, entry = entryAt(path)): string {
  if (!entry) throw new Error('there is no such file');
  if (entry.isFolder) throw new Error('it is a folder');
  if (entry.size > MAX_FILE_BYTES) {
    throw new Error(`it is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB`);
  }
  return readText(path);
}

/** For discovery, to which a file that cannot be read is unknown. */
export function readIfPossible(path: string): string | undefined {
  try {
    return readBounded(path);
  } catch {
    return undefined;
  }
}

/** Reads files through `interpret`, which runs again only when a file's content has changed. */
export function cachedReader<Value>(
  interpret: (text: string, path: string) => Value,
): (path: string) => Value {
  const cache = new Map<string, Cached<Value>>();
  return (path) => {
    const entry = entryAt(path);
    const cached = cache.get(path);
    if (cached && cached.stamp === entry?.stamp) return cached.value;

    cache.delete(path);
    const text = readBounded(path, entry);
    const value = cached?.text === text ? cached.value : interpret(text, path);
    cache.set(path, { stamp: entry?.stamp, text, value });
    return value;
  };
}

const listings = new Map<string, Matches>();

/** The files that match. While no folder has changed, it is the very same array. */
export function cachedFindFiles(globs: readonly string[], cwd: string): readonly string[] {
  const key = JSON.stringify([cwd, globs]);
  const known = listings.get(key);
  const isUnchanged = ([folder, stamp]: [string, Stamp | undefined]): boolean =>
    entryAt(folder)?.stamp === stamp;
  const matches = known && [...known.folders].every(isUnchanged) ? known : findFiles(globs, cwd);
  listings.set(key, matches);
  return matches.files;
}
