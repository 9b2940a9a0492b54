import { attempt } from '../common/errors.js';
import { assertReadable, type Entry } from '../common/file-system.js';
import { memoizeEach } from '../common/memoize.js';
import type { Project } from './project.js';
import { watched } from './watch.js';

// Introspection JSON in UTF-16 is many times the size of the same schema as SDL.
const MAX_FILE_BYTES = 100_000_000;

/** Reads UTF-8 or UTF-16, less the byte-order mark. Throws an error that says why it cannot. */
export function readText(project: Project, path: string, entry = project.entryAt(path)): string {
  assertReadable(entry, MAX_FILE_BYTES);
  const text = project.fileSystem.readUtf8?.(path);
  if (text !== undefined && !/^.?[\0\uFFFD\uFEFF]/s.test(text)) return text;

  const bytes = project.fileSystem.read(path);
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero byte of its first ASCII letter.
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second);
  const isLittle = (first === 0xff && second === 0xfe) || (first && second === 0);
  return new TextDecoder(isBig ? 'utf-16be' : isLittle ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** For a file that only may hold something, and so is unknown if it cannot be read. */
export function readIfPossible(project: Project, path: string, entry?: Entry): string | undefined {
  return attempt(() => readText(project, path, entry));
}

/** True, too, for a file that cannot be read. */
export function hasInvalidUtf8(project: Project, path: string): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  return attempt(() => decoder.decode(project.fileSystem.read(path))) === undefined;
}

/** Announces files that are about to be read. */
export function prefetch(project: Project, paths: readonly string[]): void {
  project.fileSystem.prefetch?.(paths);
}

type Interpret<Value> = (text: string, path: string, project: Project) => Value;

/**
 * Reads files through `interpret`, which runs again only when a file's content has changed. A file
 * that cannot be read gives nothing.
 */
export function cachedReader<Value>(
  interpret: Interpret<Value>,
): (project: Project, path: string) => Value | undefined {
  type Known = { stamp?: Entry['stamp']; text?: string; value?: Value };
  const knownOf = memoizeEach<Project, string, Known, []>(() => ({}));
  return (project, path) => {
    const known = knownOf(project, path);
    if (known.text !== undefined && project.policy === 'frozen') return known.value;
    const entry = project.entryAt(path);
    if (known.text !== undefined && known.stamp === entry?.stamp) return known.value;
    const text = readIfPossible(project, path, entry);
    if (text !== known.text)
      known.value = text === undefined ? text : interpret(text, path, project);
    return Object.assign(known, { stamp: entry?.stamp, text }).value;
  };
}

/** The same for a file that nearly every lint reads, and that is checked only when a poll is due. */
export function watchedReader<Value>(
  interpret: Interpret<Value>,
): (project: Project, path: string) => Value | undefined {
  const read = cachedReader(interpret);
  return watched((project, path, watch) => (watch.add(path), read(project, path)));
}
