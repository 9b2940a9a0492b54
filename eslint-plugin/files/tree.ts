import { isSameList } from '../common/collections.js';
import { memoizeEach } from '../common/memoize.js';
import { loadLibrary } from '../host/libraries.js';
import { folderOf } from '../host/paths.js';
import { foldersFrom, listFolder } from './folders.js';
import { childOf, pathFrom } from './paths.js';
import type { Project } from './project.js';
import { cachedReader } from './read.js';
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

type Filter = (folder: string) => boolean;

interface Listing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly size: number;
  /** What the .gitignore files above leave out, and the same with the folder's own. */
  readonly outer: readonly Filter[];
  readonly filters: readonly Filter[];
}

// Folders that git ignores hold build output: stale copies of the sources.
const readFilter = cachedReader((text, path): Filter => {
  const rules = loadLibrary('ignore')().add(text);
  return (folder) => rules.ignores(`${pathFrom(folderOf(path), folder)}/`);
});

class TreeWalker {
  private readonly listings = new Map<string, Listing>();
  private readonly folders: Watch;
  private readonly ignoreFiles: Watch;
  private tree: Tree | undefined;

  constructor(
    private readonly project: Project,
    private readonly top: string,
  ) {
    [this.folders, this.ignoreFiles] = [new Watch(project), new Watch(project)];
  }

  current(): Tree {
    const changed = [...this.folders.changes(), ...this.ignoreFiles.changes().map(folderOf)];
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
    const above = foldersFrom(this.project, this.top).slice(1);
    // Whoever asks for an ignored folder wants what is in it.
    const outer = above
      .flatMap(({ path }) => this.filterOf(path))
      .filter((skips) => !skips(this.top));
    const files: string[] = [];
    const pending: [string, readonly Filter[]][] = [[this.top, outer]];
    let entries = 0;
    for (const [folder, filters] of pending) {
      if (entries > MAX_ENTRIES) return { files, isCut: true };
      const known = this.listings.get(folder);
      const listing =
        known && isSameList(known.outer, filters) ? known : this.list(folder, filters);
      this.listings.set(folder, listing);
      entries += listing.size;
      for (const file of listing.files) files.push(file);
      for (const child of listing.folders) pending.push([child, listing.filters]);
    }
    return { files, isCut: false };
  }

  private list(folder: string, outer: readonly Filter[]): Listing {
    const { files, folders } = listFolder(this.project, folder, this.folders);
    const filters = files.includes('.gitignore') ? [...outer, ...this.filterOf(folder)] : outer;
    return {
      outer,
      filters,
      size: files.length + folders.length,
      files: files.filter((name) => SOURCE_FILE.test(name)).map((name) => childOf(folder, name)),
      folders: folders
        .filter((name) => !NEVER_ENTERED.test(name))
        .map((name) => childOf(folder, name))
        .filter((path) => !INSTALLED_GEMS.test(path) && !filters.some((skips) => skips(path))),
    };
  }

  private filterOf(folder: string): Filter[] {
    const path = childOf(folder, '.gitignore');
    return [(this.ignoreFiles.add(path) && readFilter(this.project, path)) ?? []].flat();
  }
}

const walkerOf = memoizeEach((project: Project, folder: string) => new TreeWalker(project, folder));

/** The source files under a folder. While they stay the same, it is the very same object. */
export function treeAt(project: Project, folder: string): Tree {
  return walkerOf(project, folder).current();
}
