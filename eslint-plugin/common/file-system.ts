/** Files by their absolute paths: those of the working tree, of a git commit, or in memory. */
export interface FileSystem {
  /** The file or folder at a path. A pipe or a device, which may have no end, is neither. */
  entryAt(path: string): Entry | undefined;
  /** A symbolic link counts as a file, so that no walk can go round in a loop. */
  list(folder: string): FolderContent;
  /** Paths from the folder. Wildcards skip hidden names and `node_modules`. */
  glob(folder: string, patterns: readonly string[], options?: GlobOptions): string[];
  read(path: string): Uint8Array;
  /** A faster way to decode what `read` gives. */
  readUtf8?(path: string): string;
  /** Announces files that are about to be read, where reading many at once is cheaper. */
  prefetch?(paths: readonly string[]): void;
  /** Resolves a path inside an installed package as Node does, `exports` included. */
  resolvePackage?(specifier: string, importer: string): string | undefined;
}

export interface Entry {
  readonly isFolder: boolean;
  /** Absent where only reading the file would tell. */
  readonly size?: number;
  /** Equal stamps mean unchanged content. */
  readonly stamp: number | string;
}

export interface FolderContent {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

export interface GlobOptions {
  /** Whether a pattern that names a folder stands for all files in it. */
  readonly expandsFolders?: boolean;
  /** Hears of each folder before it is listed. */
  onFolder?(folder: string): void;
}

/** Throws an error that says why, unless the entry is a file of at most `limit` bytes. */
export function assertReadable(entry: Entry | undefined, limit: number): void {
  if (!entry) throw new Error('there is no such file');
  if (entry.isFolder) throw new Error('it is a folder');
  if ((entry.size ?? 0) > limit) throw new Error(`it is larger than ${limit / 1e6} MB. Split it`);
}
