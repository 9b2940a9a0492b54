import { memoizeEach } from '../common/memoize.js';
import type { Project } from './project.js';
import { prefetch, readText } from './read.js';
import { Watch } from './watch.js';

/** A summary of each of many files, made again when the file changes. */
class FileIndex<Summary> {
  private summaries: ReadonlyMap<string, Summary> = new Map();
  private list: readonly string[] = [];
  private paths = new Set<string>();
  private readonly watch: Watch;

  /** A slice of `text` keeps all of it in memory, so a summary should hold copies. */
  constructor(
    private readonly project: Project,
    private readonly summarize: (
      text: string,
      path: string,
      project: Project,
    ) => Summary | undefined,
    private readonly summarizeFailure?: (error: unknown, path: string) => Summary,
  ) {
    this.watch = new Watch(project);
  }

  /** Catches up with the disk. `list` must be the same array while it has the same paths. */
  update(list: readonly string[]): ReadonlyMap<string, Summary> {
    const changes = new Map(this.watch.changes().map((path) => [path, this.read(path)]));
    if (list !== this.list) {
      const before = this.paths;
      [this.list, this.paths] = [list, new Set(list)];
      const added = [...this.paths].filter((path) => !before.delete(path));
      prefetch(this.project, added);
      for (const path of added) changes.set(path, this.read(path));
      for (const path of before) {
        this.watch.delete(path);
        changes.set(path, undefined);
      }
    }
    if ([...changes].some(([path, summary]) => summary !== this.summaries.get(path))) {
      const all = [...new Map([...this.summaries, ...changes])];
      this.summaries = new Map(all.filter((entry): entry is [string, Summary] => !!entry[1]));
    }
    return this.summaries;
  }

  private read(path: string): Summary | undefined {
    let text: string;
    try {
      text = readText(this.project, path, this.watch.add(path));
    } catch (error) {
      return this.summarizeFailure?.(error, path);
    }
    return this.summarize(text, path, this.project);
  }
}

/**
 * Summarizes sets of files, less those for which `summarize` gives nothing. A key names one set, now
 * and later. The map stays the same object while no summary changes, so it can be a key to `memoize`.
 */
export function indexer<Summary>(
  summarize: FileIndex<Summary>['summarize'],
  summarizeFailure?: FileIndex<Summary>['summarizeFailure'],
): (project: Project, key: string, paths: readonly string[]) => ReadonlyMap<string, Summary> {
  const indexOf = memoizeEach(
    (project: Project) => new FileIndex(project, summarize, summarizeFailure),
  );
  return (project, key, paths) => indexOf(project, key).update(paths);
}
