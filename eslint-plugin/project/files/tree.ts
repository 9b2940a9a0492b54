import { listFolder } from '../../host/files.js';
import { loadLibrary } from '../../host/libraries.js';
import { cached } from '../../syntax/collections.js';
import type { FileContext } from '../../syntax/types.js';
import { readIfPossible } from './cache.js';
import { foldersAbove } from './folders.js';
import { childOf, pathFrom } from './paths.js';
import { Watch } from './watch.js';

/** The most files and folders that one search looks at. */
export const MAX_ENTRIES = 200_000;

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|graphqls?|gql|rb)$/;
const NEVER_ENTERED = /^(?:\.|(?:node_modules|bower_components)$)/;
const INSTALLED_GEMS = /[\\/]vendor[\\/](?:bundle|cache)$/;

export interface Tree {
  /** The scripts, GraphQL files and Ruby files, as absolute paths. */
  readonly files: readonly string[];
  /** Whether the search stopped at `MAX_ENTRIES`. */
  readonly isCut: boolean;
}

interface Listing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly size: number;
  /** What the .gitignore files so far leave out. */
  readonly filters: readonly Filter[];
}

type Filter = (folder: string) => boolean;

class TreeWalker {
  private readonly listings = new Map<string, Listing>();
  private readonly watch = new Watch();
  private tree: Tree | undefined;

  constructor(
    private readonly top: string,
    private readonly outerFilters: readonly Filter[],
  ) {}

  current(context: FileContext): Tree {
    const changed = this.watch.changes(context);
    for (const folder of changed) this.listings.delete(folder);
    if (!this.tree || changed.length > 0) {
      const tree = this.walk();
      // Saving a file often changes its folder, and leaves the list as it was.
      if (!this.tree || !isSameList(this.tree.files, tree.files)) this.tree = tree;
    }
    return this.tree;
  }

  // Breadth first, so that a search which is cut has seen what is nearest.
  private walk(): Tree {
    const files: string[] = [];
    const pending: [string, readonly Filter[]][] = [[this.top, this.outerFilters]];
    let entries = 0;
    for (const [folder, filters] of pending) {
      if (entries > MAX_ENTRIES) return { files, isCut: true };
      const listing = cached(this.listings, folder, () => this.list(folder, filters));
      entries += listing.size;
      for (const file of listing.files) files.push(file);
      for (const child of listing.folders) pending.push([child, listing.filters]);
    }
    return { files, isCut: false };
  }

  private list(folder: string, outer: readonly Filter[]): Listing {
    this.watch.add(folder);
    const { files, folders } = listFolder(folder);
    const filters = files.includes('.gitignore') ? [...outer, filterOf(folder)] : outer;
    return {
      filters,
      size: files.length + folders.length,
      files: files.filter((name) => SOURCE_FILE.test(name)).map((name) => childOf(folder, name)),
      folders: folders
        .filter((name) => !NEVER_ENTERED.test(name))
        .map((name) => childOf(folder, name))
        .filter((path) => !INSTALLED_GEMS.test(path) && !filters.some((skips) => skips(path))),
    };
  }
}

function isSameList(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((path, index) => path === second[index]);
}

// Folders that git ignores hold build output: stale copies of the sources.
function filterOf(folder: string): Filter {
  const rules = loadLibrary('ignore')().add(readIfPossible(childOf(folder, '.gitignore')) ?? '');
  return (path) => rules.ignores(`${pathFrom(folder, path)}/`);
}

const walkers = new Map<string, TreeWalker>();

/** The source files under a folder. While they stay the same, it is the very same object. */
export function treeAt(context: FileContext, folder: string): Tree {
  return cached(walkers, folder, () => {
    const outer = foldersAbove(context, folder).filter((above) => above.has('.gitignore'));
    const filters = outer.map(({ path }) => filterOf(path));
    // Whoever asks for an ignored folder wants what is in it.
    return new TreeWalker(
      folder,
      filters.filter((skips) => !skips(folder)),
    );
  }).current(context);
}
