import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { attempt } from '../common/errors.js';
import type { FileSystem } from '../common/file-system.js';
import { loadLibrary } from './libraries.js';

// File systems record time in ticks, so a second write within one leaves the same time behind.
const TICK_MS = 20;

export const workingTree: FileSystem = {
  entryAt(path) {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
    if (!stats || !(stats.isFile() || stats.isDirectory())) return undefined;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    const mayChangeUnseen = Math.abs(Date.now() - ctimeMs) < TICK_MS;
    const stamp = mayChangeUnseen ? NaN : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    return { isFolder: stats.isDirectory(), size, stamp };
  },
  list(folder) {
    const content = { files: [] as string[], folders: [] as string[] };
    for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      content[entry.isDirectory() ? 'folders' : 'files'].push(entry.name);
    }
    return content;
  },
  glob(cwd, patterns, { expandsFolders = false, onFolder } = {}) {
    const list = (folder: string, options: { withFileTypes: true }): unknown => {
      onFolder?.(folder);
      return readdirSync(folder, options);
    };
    return loadLibrary('tinyglobby').globSync(patterns, {
      cwd,
      expandDirectories: expandsFolders,
      ignore: patterns.some((each) => each.includes('node_modules')) ? [] : ['**/node_modules/**'],
      fs: { readdirSync: list as typeof readdirSync },
    });
  },
  read: (path) => readFileSync(path),
  readUtf8: (path) => readFileSync(path, 'utf8'),
  resolvePackage: (specifier, importer) =>
    attempt(() => createRequire(importer).resolve(specifier)),
};
