import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { createDisk, type Disk } from './addresses/disk.js';
import { causeOf, Refusal } from './errors.js';
import { LEDGER, readLedger } from './formats/ledger.js';
import type { Fault, Redirect } from './formats/redirect.js';
import { readStub } from './formats/stub.js';
import { decode, newFile, type TextFile } from './formats/text-file.js';
import { MAX_DEPTH, MAX_FILE_BYTES } from './limits.js';
import type { Flavor } from './markdown/blocks.js';
import { nestsTooDeep } from './markdown/nesting.js';

/** A docs folder as it was read. Paths start from `root` and have forward slashes. */
export interface Docs {
  root: string;
  flavor: Flavor;
  /** Every Markdown file, stubs included. One that cannot be read is empty here. */
  pages: Map<string, TextFile>;
  /** Stubs and the entries of the ledger, by the path that they redirect. */
  redirects: Map<string, Redirect>;
  /** The path of each page and entry, by its composed (NFC) spelling. */
  addresses: Map<string, string>;
  ledger: TextFile | undefined;
  faults: Fault[];
  /** The cause, for each file that cannot be read. */
  unreadable: Map<string, string>;
  disk: Disk;
}

export interface CollectOptions {
  flavor?: Flavor;
  /** Globs of files that are not pages. */
  exclude?: readonly string[];
}

export function collect(folder: string, options: CollectOptions = {}): Docs {
  const root = resolve(folder);
  if (!existsSync(root) || !statSync(root).isDirectory()) {
    throw new Refusal(`${folder} is not a folder. Name the folder that holds the pages.`);
  }
  const docs: Docs = {
    root,
    flavor: options.flavor ?? flavorOf(root),
    pages: new Map(),
    redirects: new Map(),
    addresses: new Map(),
    ledger: undefined,
    faults: [],
    unreadable: new Map(),
    disk: createDisk(root),
  };

  const ignore = ['**/node_modules/**', ...(options.exclude ?? [])];
  for (const path of globSync('**/*.md', { cwd: root, ignore, expandDirectories: false }).sort()) {
    if (isPagePath(path, docs.flavor)) addPage(docs, path);
  }
  if (existsSync(join(root, LEDGER))) addLedger(docs);
  return docs;
}

/** Whether a file at this path would be read as a page. VitePress skips `dist` folders. */
export function isPagePath(path: string, flavor: Flavor): boolean {
  const isSkipped = (name: string): boolean =>
    name.startsWith('.') || name === 'node_modules' || (name === 'dist' && flavor === 'vitepress');
  return path.endsWith('.md') && !path.split('/').some(isSkipped);
}

export function readTextFile(root: string, path: string): TextFile {
  if (statSync(join(root, path)).size > MAX_FILE_BYTES) {
    throw new Error(`it is larger than ${MAX_FILE_BYTES / 1e6} MB. Split it`);
  }
  const file = decode(path, readFileSync(join(root, path)));
  if (nestsTooDeep(file.text)) {
    throw new Error(`it nests quotes, lists or brackets more than ${MAX_DEPTH} deep`);
  }
  return file;
}

function flavorOf(root: string): Flavor {
  const isVitePress = [root, dirname(root)].some((path) => existsSync(join(path, '.vitepress')));
  return isVitePress ? 'vitepress' : 'github';
}

function tryRead(docs: Docs, path: string): TextFile | undefined {
  try {
    return readTextFile(docs.root, path);
  } catch (error) {
    docs.unreadable.set(path, causeOf(error));
    return undefined;
  }
}

function addPage(docs: Docs, path: string): void {
  const page = tryRead(docs, path) ?? newFile(path, '');
  docs.pages.set(path, page);
  docs.addresses.set(path.normalize(), path);
  const stub = readStub(page, docs.faults);
  if (stub) docs.redirects.set(path, stub);
}

function addLedger(docs: Docs): void {
  docs.ledger = tryRead(docs, LEDGER);
  for (const entry of docs.ledger ? readLedger(docs.ledger, docs.faults) : []) {
    if (docs.addresses.has(entry.from.normalize())) {
      const message = `"${entry.from}" is also a file. Delete the entry or the file.`;
      docs.faults.push({ file: entry.file, offset: entry.range[0], message });
    } else {
      docs.addresses.set(entry.from.normalize(), entry.from);
      docs.redirects.set(entry.from, entry);
    }
  }
}
