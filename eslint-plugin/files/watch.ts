// An edit must show at once, and a run over thousands of files must stay linear. So a full poll, of
// many paths, is rare. Only the first few lints have a brief poll in between.
import type { Entry } from '../common/file-system.js';
import { memoize } from '../common/memoize.js';
import type { Project } from './project.js';

const FULL_POLL_CHECKS = 400;
const FULL_POLL_INTERVAL_MS = 1000;
const BRIEF_POLL_CHECKS = 25;
const BRIEF_POLLS = 20;

/** Says when something that was read should be checked for changes: at most once in a lint. */
export class Poll {
  private lints: number;
  private repeatedLints: number;
  private fullPollAt = performance.now();
  private briefPolls = 0;

  constructor(private readonly project: Project) {
    ({ lints: this.lints, repeatedLints: this.repeatedLints } = project);
  }

  /** A full poll is due each second, and whenever a file is linted again, since it was edited. */
  due(): 'full' | 'brief' | undefined {
    const { policy, lints, repeatedLints } = this.project;
    if (policy === 'frozen' || lints === this.lints) return undefined;
    this.lints = lints;
    const now = performance.now();
    if (repeatedLints === this.repeatedLints && now - this.fullPollAt < FULL_POLL_INTERVAL_MS) {
      return this.briefPolls++ < BRIEF_POLLS ? 'brief' : undefined;
    }
    [this.repeatedLints, this.fullPollAt] = [repeatedLints, now];
    return 'full';
  }
}

/**
 * Notices changes to a set of files or folders, at a bounded cost for each lint. A small set is
 * checked whole each time, and a large one in turns.
 */
export class Watch {
  private readonly stamps = new Map<string, Entry['stamp'] | undefined>();
  private turn = this.stamps.keys();
  private readonly poll: Poll;

  constructor(
    private readonly project: Project,
    private readonly fullPollChecks = FULL_POLL_CHECKS,
  ) {
    this.poll = new Poll(project);
  }

  /** Call this before reading `path`, so that a write in between is noticed. */
  add(path: string): Entry | undefined {
    const entry = this.project.entryAt(path);
    this.stamps.set(path, entry?.stamp);
    return entry;
  }

  delete(path: string): void {
    this.stamps.delete(path);
  }

  /** The paths found changed since they were added or last returned. */
  changes(): string[] {
    const due = this.poll.due();
    if (!due) return [];
    const checks = due === 'full' ? this.fullPollChecks : BRIEF_POLL_CHECKS;
    const length = Math.min(checks, this.stamps.size);
    return Array.from({ length }, () => this.nextPath()).filter(
      (path) => this.stamps.get(path) !== this.add(path)?.stamp,
    );
  }

  private nextPath(): string {
    let next = this.turn.next();
    if (next.done) next = (this.turn = this.stamps.keys()).next();
    return next.value as string;
  }
}

/** Caches a value under a key, until one of the paths that `make` adds to its watch has changed. */
export function watched<Value, Rest extends unknown[]>(
  make: (project: Project, key: string, watch: Watch, ...rest: Rest) => Value,
): (project: Project, key: string, ...rest: Rest) => Value {
  const cacheOf = memoize<Project, Map<string, [Watch, Value]>, []>(() => new Map());
  return (project, key, ...rest) => {
    const cache = cacheOf(project);
    const known = cache.get(key);
    if (known?.[0].changes().length === 0) return known[1];
    cache.delete(key);
    const watch = new Watch(project);
    const value = make(project, key, watch, ...rest);
    cache.set(key, [watch, value]);
    return value;
  };
}
