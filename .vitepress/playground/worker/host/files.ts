// Stands in for eslint-plugin/host/files.ts, with files held in memory.
import type * as Host from '../../../../eslint-plugin/host/files.js';

export {
  basename as fileNameOf,
  dirname as folderOf,
  sep as SEPARATOR,
  relative as relativePath,
  resolve as resolvePath,
} from 'pathe';

let files = new Map<string, string>();

/** Replaces all files. A path must always stand for the same text: the plugin caches by it. */
export function mount(texts: Record<string, string>): void {
  files = new Map(Object.entries(texts));
}

export const entryAt: typeof Host.entryAt = (path) => {
  const text = files.get(path);
  if (text !== undefined) return { isFolder: false, size: text.length, stamp: path };
  const prefix = path.replace(/\/?$/, '/');
  const isFolder = [...files.keys()].some((file) => file.startsWith(prefix));
  return isFolder ? { isFolder, size: 0, stamp: path } : undefined;
};

export const readText: typeof Host.readText = (path) => {
  const text = files.get(path);
  if (text === undefined) throw new Error(`There is no file at ${path}.`);
  return text;
};

// Text that was typed or pasted has lost nothing.
export const isUtf8File: typeof Host.isUtf8File = () => true;

// The playground turns discovery off, sets no `documents`, and has no packages.
export const listFolder: typeof Host.listFolder = () => ({ files: [], folders: [] });
export const findFiles: typeof Host.findFiles = () => [];
export const resolvePackagePath: typeof Host.resolvePackagePath = () => undefined;
