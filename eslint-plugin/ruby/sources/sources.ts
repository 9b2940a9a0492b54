import { addTo, cached, groupBy } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { is } from '../../parsers/ruby-nodes.js';
import { lastNameOf, outerNameOf } from './outline.js';
import type { Declaration, Patch, SourceFile } from './source-file.js';

/** Finds the rest of an application as Rails does: by a constant's name. */
export interface Autoloader {
  /** The files named after the constant. */
  filesOf(name: string): readonly SourceFile[];
  hasFolder(name: string): boolean;
}

type FileFilter = (file: SourceFile) => boolean;

/** Which files declare which constant. */
export class Sources {
  private readonly filesByName = new Map<string, SourceFile[]>();
  private readonly filesByPatched = new Map<string, SourceFile[]>();
  private readonly filesByWord = new Map<FileFilter, Map<string, SourceFile[]>>();
  private readonly namespaces = new Set<string>();
  private readonly found = new Map<string, readonly SourceFile[]>();

  readonly files: readonly SourceFile[];

  /** With `base`, these files replace theirs of the same path. Of two classes of one name, the earlier wins. */
  constructor(
    private readonly ownFiles: readonly SourceFile[],
    private readonly autoloader?: Autoloader,
    private readonly base?: Sources,
  ) {
    this.files = this.withBase(ownFiles, base?.files);
    for (const file of ownFiles) {
      for (const name of new Set(file.outline.names)) {
        addTo(this.filesByName, name, file);
        for (let outer = outerNameOf(name); outer; outer = outerNameOf(outer)) {
          this.namespaces.add(outer);
        }
      }
      for (const name of new Set(file.outline.patched)) addTo(this.filesByPatched, name, file);
    }
  }

  has(name: string): boolean {
    return this.isNamespace(name) || this.filesOf(name).length > 0 || this.hasFolder(name);
  }

  /** Whether other constants are declared inside it, which makes it a class or a module. */
  isNamespace(name: string): boolean {
    return this.namespaces.has(name) || (this.base?.isNamespace(name) ?? false);
  }

  /** Whether this file is indexed, and no other's class takes the place of one of its own. */
  isFirst(file: SourceFile): boolean {
    return file.content.declarations.every(({ name, node }) => {
      const files = this.filesOf(name);
      return is(node, 'ClassNode') && node.superclass ? files[0] === file : files.includes(file);
    });
  }

  filesOf(name: string): readonly SourceFile[] {
    const own = this.filesByName.get(name);
    if (own && !this.base) return own;
    return cached(this.found, name, () =>
      this.withBase(own ?? this.autoload(name), this.base?.filesOf(name)),
    );
  }

  /** The indexed files that pass `filter`, and that refer to a constant with this last name. */
  filesMentioning(word: string, filter: FileFilter): readonly SourceFile[] {
    const byWord = cached(this.filesByWord, filter, () => {
      const files = new Map<string, SourceFile[]>();
      for (const file of this.ownFiles.filter((each) => filter(each))) {
        for (const each of file.referredNames) addTo(files, each, file);
      }
      return files;
    });
    return this.withBase(byWord.get(word) ?? [], this.base?.filesMentioning(word, filter));
  }

  declarationsOf(name: string): Declaration[] {
    return this.filesOf(name).flatMap((file) => declarationsByName(file).get(name) ?? []);
  }

  /** The calls that may change this class from outside. */
  patchesOf(name: string): Patch[] {
    const last = lastNameOf(name);
    const files = new Set([...this.filesOf(name), ...this.filesPatching(last)]);
    return [...files].flatMap(({ content }) =>
      [...content.patches.values()].filter((patch) => patch.name === last),
    );
  }

  private filesPatching(name: string): readonly SourceFile[] {
    return this.withBase(this.filesByPatched.get(name) ?? [], this.base?.filesPatching(name));
  }

  private hasFolder(name: string): boolean {
    return this.autoloader?.hasFolder(name) ?? this.base?.hasFolder(name) ?? false;
  }

  private withBase(own: readonly SourceFile[], others: readonly SourceFile[] = []): SourceFile[] {
    return [
      ...own,
      ...others.filter(({ path }) => !this.ownFiles.some((file) => file.path === path)),
    ];
  }

  // `Invoice::STATUSES` is in the file of `Invoice`.
  private autoload(name: string): SourceFile[] {
    for (let owner = name; owner && this.autoloader; owner = outerNameOf(owner)) {
      const files = this.autoloader
        .filesOf(owner)
        .filter(({ outline }) => outline.names.includes(name));
      if (files.length > 0) return files;
    }
    return [];
  }
}

const declarationsByName = memoize(({ content }: SourceFile) =>
  groupBy(content.declarations, ({ name }) => name),
);
