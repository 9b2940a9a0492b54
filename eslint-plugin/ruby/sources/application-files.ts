import { cached } from '../../common/collections.js';
import { brokenFile, type BrokenFile } from '../../files/broken-file.js';
import { listFolder } from '../../files/folders.js';
import { childOf } from '../../files/paths.js';
import type { Project } from '../../files/project.js';
import { readIfPossible, readText } from '../../files/read.js';
import { Watch } from '../../files/watch.js';
import { lastNameOf, outerNameOf } from './outline.js';
import { SourceFile } from './source-file.js';
import type { Autoloader } from './sources.js';

// An edit must show in the very next lint, so a poll checks every file of all but the largest servers.
const FULL_POLL_CHECKS = 3000;

/** A folder's entries, by the constant that each would hold, in lower case. */
type Listing = Map<string, Entry>;

interface Entry {
  readonly file?: string;
  readonly folder?: string;
}

// Without case or underscores, `api_key.rb` matches `APIKey` whatever acronyms a project has set.
const keyOf = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** The Ruby files of one application, read on demand and kept up to date. */
export class ApplicationFiles implements Autoloader {
  private readonly files = new Map<string, SourceFile | undefined>();
  readonly unreadable = new Map<string, BrokenFile>();
  private readonly listings = new Map<string, Listing>();
  private readonly entriesByName = new Map<string, readonly Entry[]>();
  private readonly watch: Watch;

  constructor(
    private readonly project: Project,
    private readonly root: string,
  ) {
    this.watch = new Watch(project, FULL_POLL_CHECKS);
  }

  /** Catches up with the disk, and says whether anything that was read has changed. */
  update(): boolean {
    return this.watch.changes().filter((path) => this.refresh(path)).length > 0;
  }

  at(path: string): SourceFile | undefined {
    return cached(this.files, path, () => {
      const entry = this.watch.add(path);
      try {
        return new SourceFile(path, readText(this.project, path, entry));
      } catch (error) {
        if (entry && !entry.isFolder) this.unreadable.set(path, brokenFile(path, error));
        return undefined;
      }
    });
  }

  filesOf(name: string): SourceFile[] {
    return this.entriesOf(name).flatMap(({ file }) => (file && this.at(file)) || []);
  }

  hasFolder(name: string): boolean {
    // `Gitlab::GraphQL` is not the folder of `Gitlab::Graphql`, and only its files can tell.
    return this.foldersOf(name).some((folder) => {
      const path = [...this.listingOf(folder).values()].find(({ file }) => file)?.file;
      const names = (path && this.at(path)?.outline.names) || [];
      return names.length === 0 || names.some((each) => each.startsWith(`${name}::`));
    });
  }

  /** The files in which an application may change graphql-ruby's own classes. */
  initializers(): SourceFile[] {
    return this.inside(this.root, 'config')
      .flatMap((config) => this.inside(config, 'initializers'))
      .flatMap((folder) => [...this.listingOf(folder)])
      .flatMap(([key, { file }]) => (file && key.includes('graphql') && this.at(file)) || []);
  }

  private inside(folder: string, name: string): string[] {
    return [this.listingOf(folder).get(name)?.folder ?? []].flat();
  }

  private refresh(path: string): boolean {
    const listing = this.listings.get(path);
    if (listing) {
      this.listings.delete(path);
      if (JSON.stringify([...listing]) === JSON.stringify([...this.listingOf(path)])) return false;
      this.entriesByName.clear();
      return true;
    }
    const file = this.files.get(path);
    if (file?.text === readIfPossible(this.project, path)) return false;
    file?.release();
    this.files.delete(path);
    this.unreadable.delete(path);
    return true;
  }

  private entriesOf(name: string): readonly Entry[] {
    return cached(this.entriesByName, name, () => {
      if (!name) return this.loadPaths().map((folder) => ({ folder }));
      const key = keyOf(lastNameOf(name));
      return this.foldersOf(outerNameOf(name)).flatMap(
        (folder) => this.listingOf(folder).get(key) ?? [],
      );
    });
  }

  private foldersOf(name: string): string[] {
    return this.entriesOf(name).flatMap(({ folder }) => folder ?? []);
  }

  private loadPaths(): string[] {
    const parts = this.inside(this.root, 'app')
      .flatMap((app) => [...this.listingOf(app)])
      .flatMap(([key, { folder }]) =>
        folder && !/^(?:assets|javascript|frontend|views)$/.test(key) ? folder : [],
      );
    return [
      ...parts,
      ...parts.flatMap((part) => this.inside(part, 'concerns')),
      ...this.inside(this.root, 'lib'),
    ];
  }

  private listingOf(path: string): Listing {
    return cached(this.listings, path, () => {
      const { files, folders } = listFolder(this.project, path, this.watch);
      const listing: Listing = new Map(
        folders.map((name) => [keyOf(name), { folder: childOf(path, name) }]),
      );
      for (const name of files.filter((each) => each.endsWith('.rb'))) {
        const key = keyOf(name.slice(0, -'.rb'.length));
        listing.set(key, { ...listing.get(key), file: childOf(path, name) });
      }
      return listing;
    });
  }
}
