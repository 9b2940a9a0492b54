import { readdirSync, readFileSync, statSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { MAX_FILE_BYTES } from '../limits.js';

export type Kind = 'file' | 'folder' | undefined;

/** Files by their absolute paths: those of the working tree, or those of a git commit. */
export interface FileSystem {
  kindOf(path: string): Kind;
  namesIn(folder: string): string[];
  /** Paths from the folder. Wildcards skip hidden names and `node_modules`. */
  glob(folder: string, patterns: readonly string[]): string[];
  /** Announces files that are about to be read, where reading many at once is cheaper. */
  prefetch?(paths: readonly string[]): void;
  read(path: string): Buffer;
}

export const workingTree: FileSystem = {
  kindOf(path) {
    try {
      return statSync(path).isDirectory() ? 'folder' : 'file';
    } catch {
      return undefined;
    }
  },
  namesIn(folder) {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  },
  glob: (cwd, patterns) =>
    globSync([...patterns], { cwd, ignore: ['**/node_modules/**'], expandDirectories: false }),
  read(path) {
    assertReadableSize(statSync(path).size);
    return readFileSync(path);
  },
};

export function assertReadableSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new Error(`it is larger than ${MAX_FILE_BYTES / 1e6} MB. Split it`);
  }
}
