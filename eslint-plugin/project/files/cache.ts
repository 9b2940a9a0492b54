import { entryAt, findFiles, readText, type Entry, type Stamp } from '../../host/files.js';
import type { FileContext } from '../../syntax/types.js';
import { Watch } from './watch.js';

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
export function readIfPossible(path: string, entry?: Entry): string | undefined {
  try {
    return readBounded(path, entry);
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

/** The same for a file that nearly every lint reads: a run over many files checks it now and then. */
export function watchedReader<Value>(
  interpret: (text: string, path: string) => Value,
): (context: FileContext, path: string) => Value {
  const read = cachedReader(interpret);
  const known = new Map<string, { watch: Watch; value: Value }>();
  return (context, path) => {
    const earlier = known.get(path);
    if (earlier?.watch.changes(context).length === 0) return earlier.value;
    known.delete(path);
    const watch = earlier?.watch ?? new Watch();
    watch.add(path);
    const value = read(path);
    known.set(path, { watch, value });
    return value;
  };
}

const listings = new Map<string, { watch: Watch; files: readonly string[] }>();

/** The files that a setting's globs match. While no folder has changed, it is the very same array. */
export function cachedFindFiles(
  context: FileContext,
  globs: readonly string[],
  cwd: string,
): readonly string[] {
  const key = JSON.stringify([cwd, globs]);
  const known = listings.get(key);
  if (known?.watch.changes(context).length === 0) return known.files;
  const watch = new Watch();
  const files = findFiles(globs, cwd, (folder) => watch.add(folder));
  listings.set(key, { watch, files });
  return files;
}
