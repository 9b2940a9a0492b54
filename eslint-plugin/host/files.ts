import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Tinyglobby from 'tinyglobby';

export {
  basename as fileNameOf,
  dirname as folderOf,
  relative as relativePath,
  resolve as resolvePath,
  sep as SEPARATOR,
} from 'node:path';

/** Equal stamps mean unchanged content. */
export type Stamp = number | string;

export interface Entry {
  readonly isFolder: boolean;
  readonly size: number;
  readonly stamp: Stamp;
}

// File systems record time in ticks, so a second write within one leaves the same time behind.
const TICK_MS = 20;

/** What is at `path`, if anything that can be read to its end. */
export function entryAt(path: string): Entry | undefined {
  let stats;
  try {
    stats = statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
  if (!stats || !(stats.isFile() || stats.isDirectory())) return undefined;
  const { ino, size, mtimeMs, ctimeMs } = stats;
  const mayChangeUnseen = Math.abs(Date.now() - ctimeMs) < TICK_MS;
  return {
    isFolder: stats.isDirectory(),
    size,
    stamp: mayChangeUnseen ? NaN : `${ino} ${size} ${mtimeMs} ${ctimeMs}`,
  };
}

/** Reads UTF-8 or UTF-16, and drops the byte-order mark. */
export function readText(path: string): string {
  // Node reads UTF-8 fastest when it is asked for text.
  const text = readFileSync(path, 'utf8');
  if (!/^.?[\0\uFFFD]/s.test(text)) return text.startsWith('\uFEFF') ? text.slice(1) : text;

  const bytes = readFileSync(path);
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero byte of its first ASCII letter.
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  return new TextDecoder().decode(bytes);
}

/** False, too, for a file that cannot be read. */
export function isUtf8File(path: string): boolean {
  try {
    return isUtf8(readFileSync(path));
  } catch {
    return false;
  }
}

export interface FolderContent {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/** The names in a folder. A symbolic link counts as a file, so that no walk can go round in a loop. */
export function listFolder(path: string): FolderContent {
  const files: string[] = [];
  const folders: string[] = [];
  try {
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      (entry.isDirectory() ? folders : files).push(entry.name);
    }
  } catch {
    // What cannot be read is unknown.
  }
  return { files, folders };
}

/** `onFolder` hears of each folder before it is listed. */
export function findFiles(
  globs: readonly string[],
  cwd: string,
  onFolder: (folder: string) => void,
): string[] {
  // Loaded here because most runs have no glob in their settings.
  const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof Tinyglobby;
  const list = (folder: string, options: { withFileTypes: true }): unknown => {
    onFolder(folder);
    return readdirSync(folder, options);
  };
  return globSync(globs, {
    cwd,
    absolute: true,
    ignore: globs.some((glob) => glob.includes('node_modules')) ? [] : ['**/node_modules/**'],
    fs: { readdirSync: list as typeof readdirSync },
  }).map((file) => join(file));
}

/** Resolves a path inside a package as Node does, `exports` included. */
export function resolvePackagePath(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}
