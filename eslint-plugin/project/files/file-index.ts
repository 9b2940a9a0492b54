import type { Entry } from '../../host/files.js';
import type { FileContext } from '../../syntax/types.js';
import { readIfPossible } from './cache.js';
import { Watch } from './watch.js';

/** A summary of each of many files, made again when the file changes. */
export class FileIndex<Summary> {
  /** Files for which `summarize` gave nothing are left out. */
  readonly summaries = new Map<string, Summary>();
  /** Grows with each change to `summaries`, so that what is derived from them can be kept. */
  version = 0;
  private list: readonly string[] = [];
  private paths = new Set<string>();
  private readonly watch: Watch;

  /** A slice of `text` keeps all of it in memory, so a summary should hold copies. */
  constructor(
    private readonly summarize: (text: string, path: string) => Summary | undefined,
    checksInEditor?: number,
  ) {
    this.watch = new Watch(checksInEditor);
  }

  /** Catches up with the disk. `list` must be the same array while it has the same paths. */
  update(context: FileContext, list: readonly string[]): this {
    for (const path of this.watch.changes(context)) this.read(path);
    if (list === this.list) return this;

    const before = this.paths;
    [this.list, this.paths] = [list, new Set(list)];
    for (const path of this.paths) {
      if (!before.delete(path)) this.read(path, this.watch.add(path));
    }
    for (const path of before) {
      this.watch.delete(path);
      if (this.summaries.delete(path)) this.version++;
    }
    return this;
  }

  /** Checks one file now. A large index is otherwise checked in turns, over several lints. */
  recheck(path: string): void {
    if (this.paths.has(path) && this.watch.hasChanged(path)) this.read(path);
  }

  private read(path: string, entry?: Entry): void {
    const text = readIfPossible(path, entry);
    const summary = text === undefined ? undefined : this.summarize(text, path);
    if (summary !== undefined) this.summaries.set(path, summary);
    if (summary !== undefined || this.summaries.delete(path)) this.version++;
  }
}
