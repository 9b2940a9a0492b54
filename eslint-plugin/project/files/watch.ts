import { entryAt, type Entry, type Stamp } from '../../host/files.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';

// An editor must see changes, and a run over thousands of files must stay linear. So a lint that
// looks like an editor's checks many paths. In a run, only the first few lints check some.
const CHECKS_IN_EDITOR = 400;
const CHECKS_AT_START = 25;
const LINTS_AT_START = 20;
const PAUSE_MS = 1000;

const linted = new Set<string>();
let lastLintAt = Infinity;
let lints = 0;

export interface Lint {
  readonly id: number;
  /** Whether files may well have changed: this one was linted before, or there was a pause. */
  readonly isInEditor: boolean;
}

export const lintOf = perFile(({ filename }): Lint => {
  const now = performance.now();
  const isInEditor = linted.has(filename) || now - lastLintAt > PAUSE_MS;
  linted.add(filename);
  lastLintAt = now;
  return { id: ++lints, isInEditor };
});

/**
 * Notices changes to a set of files or folders, at a bounded cost for each lint. A small set is
 * checked whole each time, and a large one in turns.
 */
export class Watch {
  private readonly stamps = new Map<string, Stamp | undefined>();
  private turn = this.stamps.keys();
  private lints = 0;
  private lastLint = 0;

  constructor(private readonly checksInEditor = CHECKS_IN_EDITOR) {}

  /** Call this before reading `path`, so that a write in between is noticed. */
  add(path: string): Entry | undefined {
    const entry = entryAt(path);
    this.stamps.set(path, entry?.stamp);
    return entry;
  }

  delete(path: string): void {
    this.stamps.delete(path);
  }

  /** The paths found changed since they were added or last returned. It looks once a lint. */
  changes(context: FileContext): string[] {
    const { id, isInEditor } = lintOf(context);
    if (id === this.lastLint) return [];
    this.lastLint = id;
    const inRun = this.lints++ < LINTS_AT_START ? CHECKS_AT_START : 0;
    const checks = Math.min(isInEditor ? this.checksInEditor : inRun, this.stamps.size);
    if (checks === 0) return [];
    return Array.from({ length: checks }, () => this.nextPath()).filter((path) =>
      this.hasChanged(path),
    );
  }

  /** Checks one path now, whoever's turn it is. */
  hasChanged(path: string): boolean {
    const before = this.stamps.get(path);
    this.add(path);
    return this.stamps.get(path) !== before;
  }

  private nextPath(): string {
    let next = this.turn.next();
    if (next.done) next = (this.turn = this.stamps.keys()).next();
    return next.value as string;
  }
}
