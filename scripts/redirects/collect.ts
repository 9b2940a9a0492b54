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
import { withIncludes } from './markdown/includes.js';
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
  /** Each page that includes other files, with their text in it. */
  expanded: Map<string, TextFile>;
  /** For each included file, the pages that include it, directly or through another. */
  includers: Map<string, Set<string>>;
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
    expanded: new Map(),
    includers: new Map(),
    ledger: undefined,
    faults: [],
    unreadable: new Map(),
    disk: createDisk(root),
  };

  const ignore = ['**/node_modules/**', ...(options.exclude ?? [])];
  for (const path of globSync('**/*.md', { cwd: root, ignore, expandDirectories: false }).sort()) {
    if (isPagePath(path, docs.flavor)) addPage(docs, path);
  }
  if (docs.flavor === 'vitepress') for (const page of docs.pages.values()) addIncludes(docs, page);
  if (existsSync(join(root, LEDGER))) addLedger(docs);
  return docs;
}

/** Whether a file at this path would be read as a page. VitePress skips `dist` folders. */
export function isPagePath(path: string, flavor: Flavor): boolean {
  const isSkipped = (name: string): boolean =>
    name.startsWith('.') || name === 'node_modules' || (name === 'dist' && flavor === 'vitepress');
  return path.endsWith('.md') && !path.split('/').some(isSkipped);
}

function readTextFile(root: string, path: string): TextFile {
  if (statSync(join(root, path)).size > MAX_FILE_BYTES) {
    throw new Error(`it is larger than ${MAX_FILE_BYTES / 1e6} MB. Split it`);
  }
  const file = decode(path, readFileSync(join(root, path)));
  if (nestsTooDeep(file.text)) {
    throw new Error(`its Markdown is nested more than ${MAX_DEPTH} deep`);
  }
  return file;
}

function flavorOf(root: string): Flavor {
  const isVitePress = [root, dirname(root)].some((path) => existsSync(join(path, '.vitepress')));
  return isVitePress ? 'vitepress' : 'github';
}

/** One file that cannot be read must not stop the others from being checked. */
function attempt(docs: Docs, path: string, read: () => TextFile): TextFile | undefined {
  try {
    return read();
  } catch (error) {
    docs.unreadable.set(path, causeOf(error));
    return undefined;
  }
}

function addPage(docs: Docs, path: string): void {
  const page = attempt(docs, path, () => readTextFile(docs.root, path)) ?? newFile(path, '');
  docs.pages.set(path, page);
  docs.addresses.set(path.normalize(), path);
  const stub = readStub(page, docs.faults);
  if (stub) docs.redirects.set(path, stub);
}

function addIncludes(docs: Docs, page: TextFile): void {
  if (!page.text.includes('@include:')) return;
  const read = (path: string): TextFile | undefined => {
    docs.includers.set(path, (docs.includers.get(path) ?? new Set<string>()).add(page.path));
    if (docs.disk.kindOf(path) !== 'file') return undefined;
    return docs.pages.get(path) ?? readTextFile(docs.root, path);
  };
  const expanded = attempt(docs, page.path, () => withIncludes(page, read));
  if (expanded) docs.expanded.set(page.path, expanded);
}

function addLedger(docs: Docs): void {
  docs.ledger = attempt(docs, LEDGER, () => readTextFile(docs.root, LEDGER));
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
