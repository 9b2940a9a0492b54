import { entryAt, resolvePath, type Stamp } from '../../host/files.js';
import { cached } from '../../syntax/collections.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { cachedFindFiles, readBounded } from '../files/cache.js';
import { SettingError, settingsOf } from '../settings.js';

const FRAGMENT_NAME = /\bfragment\s+(\w+)/g;

// A name that no file defines is sought in every file. So that a run over thousands of files with
// such a name stays linear, the search rests after this many in a row have found nothing changed.
// It wakes when a file is linted again, which is how an editor differs from a run.
const MAX_FRUITLESS_SEARCHES = 20;

interface IndexedFile {
  readonly stamp: Stamp | undefined;
  readonly names: readonly string[];
}

/** Which of the files in `settings.guiderail.documents` mention which fragment. None is parsed. */
class FragmentIndex {
  private paths: readonly string[] = [];
  private readonly files = new Map<string, IndexedFile>();
  private readonly pathsByName = new Map<string, Set<string>>();
  private readonly askers = new Set<string>();
  private fruitlessSearches = 0;

  constructor(
    private readonly globs: readonly string[],
    private readonly cwd: string,
  ) {}

  /** As of the last search: the caller must check each file. */
  pathsOf(name: string): string[] {
    return [...(this.pathsByName.get(name) ?? [])];
  }

  search(asker: string): void {
    if (this.askers.has(asker)) this.fruitlessSearches = 0;
    this.askers.add(asker);
    if (this.fruitlessSearches >= MAX_FRUITLESS_SEARCHES) return;

    let hasChanged = false;
    for (const path of this.currentFiles()) {
      const stamp = entryAt(path)?.stamp;
      if (stamp === this.files.get(path)?.stamp) continue;
      this.forget(path);
      this.learn(path, stamp);
      hasChanged = true;
    }
    this.fruitlessSearches = hasChanged ? 0 : this.fruitlessSearches + 1;
  }

  private currentFiles(): readonly string[] {
    const paths = cachedFindFiles(this.globs, this.cwd);
    if (paths.length === 0) {
      const globs = this.globs.join(', ');
      throw new SettingError('documents', `no file in ${this.cwd} matches ${globs}`);
    }
    if (paths !== this.paths) {
      const current = new Set(paths);
      for (const path of this.files.keys()) if (!current.has(path)) this.forget(path);
      this.paths = paths;
    }
    return paths;
  }

  private learn(path: string, stamp: Stamp | undefined): void {
    const names = fragmentNamesAt(path);
    this.files.set(path, { stamp, names });
    for (const name of names) {
      cached(this.pathsByName, name, () => new Set<string>()).add(path);
    }
  }

  private forget(path: string): void {
    for (const name of this.files.get(path)?.names ?? []) {
      const paths = this.pathsByName.get(name);
      paths?.delete(path);
      if (paths?.size === 0) this.pathsByName.delete(name);
    }
    this.files.delete(path);
  }
}

function fragmentNamesAt(path: string): string[] {
  try {
    // A slice of a string keeps the whole of it in memory, hence the copy.
    return Array.from(readBounded(path).matchAll(FRAGMENT_NAME), ([, name = '']) =>
      structuredClone(name),
    );
  } catch {
    return [];
  }
}

const indexes = new Map<string, FragmentIndex>();

const indexOf = perFile((context): FragmentIndex | undefined => {
  const { documents } = settingsOf(context);
  if (documents.length === 0) return undefined;
  const key = JSON.stringify([context.cwd, documents]);
  return cached(indexes, key, () => new FragmentIndex(documents, context.cwd));
});

const searchOnce = perFile((context) => indexOf(context)?.search(context.filename));

/** What `read` finds in the configured documents that mention a fragment, the linted file apart. */
export function findInDocuments<Found>(
  context: FileContext,
  name: string,
  read: (path: string) => Found[],
): Found[] {
  const index = indexOf(context);
  if (!index) return [];
  // The disk may lag behind the editor.
  const linted = resolvePath(context.cwd, context.physicalFilename);
  const readAll = (): Found[] =>
    index.pathsOf(name).flatMap((path) => (path === linted ? [] : read(path)));

  const known = readAll();
  if (known.length > 0) return known;
  searchOnce(context);
  return readAll();
}
