import { join, resolve } from 'node:path';
import { causeOf, Refusal } from '../../eslint-plugin/common/errors.js';
import type { FileSystem } from '../../eslint-plugin/common/file-system.js';
import type { TextFile } from '../../eslint-plugin/common/text-file.js';
import { workingTree } from '../../eslint-plugin/host/working-tree.js';
import { isPagePath, routesOf, type Docs } from './docs.js';
import { createDisk, kindAt, type Disk } from './files/disk.js';
import { pathFrom } from './files/paths.js';
import { LEDGER, readLedger } from './formats/ledger.js';
import { keyOf } from './formats/redirect.js';
import { readStub } from './formats/stub.js';
import { newFile } from './formats/text-file.js';
import { findHost } from './hosts/find.js';
import { MAX_DEPTH } from './limits.js';
import { withIncludes } from './markdown/includes.js';
import { nestsTooDeep } from './markdown/nesting.js';
import type { Location } from './site/locate.js';
import { readSite } from './site/read-site.js';
import { defaultSite, type Site } from './site/site.js';

export interface CollectOptions {
  /** The absolute paths of more Markdown files whose links count. */
  also?: readonly string[];
  files?: FileSystem;
  /** The site's settings, where they need not be read from its config. */
  site?: Site;
}

export function collect(location: Location, options: CollectOptions = {}): Docs {
  const { also = [], files = workingTree } = options;
  const root = resolve(location.root);
  if (files === workingTree && kindAt(root, files) !== 'folder') {
    throw new Refusal(`${location.root} is not a folder. Name the folder that holds the pages.`);
  }
  const disk = createDisk(root, files);
  const site = options.site ?? siteAt(disk, location);
  const host = findHost(disk, site);
  const docs: Docs = {
    root,
    site,
    host,
    pages: new Map(),
    guests: new Set(),
    redirects: new Map(),
    addresses: new Map(),
    routes: new Map(),
    hasUnknownRoutes: false,
    expanded: new Map(),
    includers: new Map(),
    ledger: undefined,
    faults: [],
    unreadable: new Map([...(site?.unreadable ?? []), ...host.unreadable]),
    disk,
  };

  const paths = pagePathsIn(disk, site);
  files.prefetch?.([...paths.map((path) => join(root, path)), ...also]);
  for (const path of paths) addPage(docs, path);
  if (site) for (const page of docs.pages.values()) addIncludes(docs, page);
  for (const file of also) addGuest(docs, pathFrom(root, file));
  if (kindAt(join(root, LEDGER), files)) addLedger(docs);

  docs.routes = routesOf(docs);
  docs.hasUnknownRoutes = paths.some((path) => site?.routeOf && site.routeOf(path) === undefined);
  return docs;
}

export function siteAt(disk: Disk, { isVitePress, project }: Location): Site | undefined {
  if (!isVitePress) return undefined;
  return project === undefined ? defaultSite() : readSite(disk, project);
}

export function pagePathsIn({ files, root }: Disk, site: Site | undefined): string[] {
  return files
    .glob(root, ['**/*.{md,mdx}'])
    .filter((path) => isPagePath(path, site))
    .sort();
}

function readMarkdown(disk: Disk, path: string): TextFile {
  const file = disk.read(path);
  if (nestsTooDeep(file.text)) {
    throw new Error(`its Markdown is nested more than ${MAX_DEPTH} deep`);
  }
  return file;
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

function readPage(docs: Docs, path: string): TextFile {
  const page = attempt(docs, path, () => readMarkdown(docs.disk, path)) ?? newFile(path, '');
  docs.pages.set(path, page);
  return page;
}

function addPage(docs: Docs, path: string): void {
  const page = readPage(docs, path);
  if (docs.site?.isExcluded(path)) return;
  docs.addresses.set(path.normalize(), path);
  const stub = readStub(page, docs.faults);
  if (stub) docs.redirects.set(path, stub);
}

function addGuest(docs: Docs, path: string): void {
  if (docs.addresses.has(path.normalize()) || docs.disk.kindOf(path) !== 'file') return;
  docs.guests.add(path);
  if (!docs.pages.has(path)) readPage(docs, path);
}

function addIncludes(docs: Docs, page: TextFile): void {
  if (!page.text.includes('@include:')) return;
  const read = (path: string): TextFile | undefined => {
    docs.includers.set(path, (docs.includers.get(path) ?? new Set<string>()).add(page.path));
    if (docs.disk.kindOf(path) !== 'file') return undefined;
    return docs.pages.get(path) ?? readMarkdown(docs.disk, path);
  };
  const expanded = attempt(docs, page.path, () => withIncludes(page, read));
  if (expanded) docs.expanded.set(page.path, expanded);
}

function addLedger(docs: Docs): void {
  docs.ledger = attempt(docs, LEDGER, () => docs.disk.read(LEDGER));
  for (const entry of docs.ledger ? readLedger(docs.ledger, docs.faults) : []) {
    if (entry.anchor !== undefined) {
      docs.redirects.set(keyOf(entry).normalize(), entry);
    } else if (docs.addresses.has(entry.from.normalize())) {
      const message = `"${entry.from}" is also a file. Delete the entry or the file.`;
      docs.faults.push({ file: entry.file, offset: entry.range[0], message });
    } else {
      docs.addresses.set(entry.from.normalize(), entry.from);
      docs.redirects.set(entry.from, entry);
    }
  }
}
