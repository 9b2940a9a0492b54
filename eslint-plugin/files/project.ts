import type { Entry, FileSystem } from '../common/file-system.js';

/**
 * - `frozen`: files are taken not to change, as while a command runs.
 * - `polled`: files are checked for changes between lints. `Poll` says when.
 */
export type ChangePolicy = 'frozen' | 'polled';

/**
 * One state of a user's files, such as the working tree or a commit. All that is read or worked out
 * from them is cached under this object, with `memoize`, and goes when it does.
 */
export class Project {
  /** How many lints have begun, and how many of those were of a file that was linted before. */
  lints = 0;
  repeatedLints = 0;
  private readonly linted = new Set<string>();

  constructor(
    /** For this folder's readers. All other code reads through them. */
    readonly fileSystem: FileSystem,
    /** Where relative paths start, and where discovery ends if there is no repository. */
    readonly cwd: string,
    readonly policy: ChangePolicy,
  ) {}

  beginLint(path: string): void {
    this.lints++;
    if (this.linted.has(path)) this.repeatedLints++;
    this.linted.add(path);
  }

  entryAt(path: string): Entry | undefined {
    return this.fileSystem.entryAt(path);
  }

  /** The file that a path inside an installed package stands for. */
  resolvePackage(specifier: string, importer: string): string | undefined {
    return this.fileSystem.resolvePackage?.(specifier, importer);
  }
}
