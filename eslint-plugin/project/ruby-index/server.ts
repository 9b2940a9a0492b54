import { cached } from '../../syntax/collections.js';
import type { FileContext } from '../../syntax/types.js';
import { pathFrom } from '../files/paths.js';
import { treeAt, type Tree } from '../files/tree.js';
import { lintOf } from '../files/watch.js';
import { isTestPath, isVendoredPath } from '../ownership/marks.js';
import { settingsOf } from '../settings.js';
import { declaresSchema, RubyIndex } from './ruby-index.js';
import { graphqlFoldersOf } from './sources/locate.js';
import { ServerFiles } from './sources/server-files.js';
import type { SourceFile } from './sources/source-file.js';
import { Sources } from './sources/sources.js';

const NEVER_CLASSES = /(?:^|\/)(?:db\/(?:\w*migrate|seeds)|generators\/.*templates)\//;

/** A Ruby application, whose index is built again when one of its files changes. */
export class Server {
  readonly files: ServerFiles;
  /** The folders whose files are all indexed. Other files are found by the names of constants. */
  folders: readonly string[] = [];
  private trees: readonly Tree[] = [];
  private sources = new Sources([]);
  private readonly indexes = new Map<string, RubyIndex>();
  private lastLint = 0;

  constructor(
    readonly root: string,
    private readonly givenFolders?: readonly string[],
  ) {
    this.files = new ServerFiles(root);
  }

  indexFor(context: FileContext): RubyIndex {
    const { id, isInEditor } = lintOf(context);
    if (id !== this.lastLint) this.update(context, isInEditor || this.lastLint === 0);
    this.lastLint = id;
    const { rubyHelpers } = settingsOf(context);
    return cached(
      this.indexes,
      JSON.stringify(rubyHelpers),
      () => new RubyIndex(this.sources, rubyHelpers),
    );
  }

  private update(context: FileContext, looksForFolders: boolean): void {
    const hasChanged = this.files.update(context);
    if (looksForFolders) this.folders = this.givenFolders ?? this.findFolders(context);
    const trees = this.folders.map((folder) => treeAt(context, folder));
    const isSame =
      trees.length === this.trees.length &&
      trees.every((tree, index) => tree === this.trees[index]);
    if (isSame && !hasChanged) return;
    this.trees = trees;
    const files = [...trees.flatMap((tree) => this.filesIn(tree)), ...this.files.initializers()];
    this.sources = new Sources([...new Set(files)], this.files);
    this.indexes.clear();
  }

  // The whole application is searched only if the usual folders hold no schema.
  private findFolders(context: FileContext): string[] {
    const usual = graphqlFoldersOf(context, this.root);
    const hasSchema = usual.some((folder) =>
      this.filesIn(treeAt(context, folder)).some(declaresSchema),
    );
    return hasSchema ? usual : [this.root];
  }

  private filesIn(tree: Tree): SourceFile[] {
    const paths = cached(rubyPaths, tree, () =>
      tree.files.filter((file) => {
        const path = pathFrom(this.root, file);
        return (
          path.endsWith('.rb') &&
          !isTestPath(path) &&
          !isVendoredPath(path) &&
          !NEVER_CLASSES.test(path)
        );
      }),
    );
    return paths.flatMap((path) => this.files.at(path) ?? []);
  }
}

const rubyPaths = new WeakMap<Tree, string[]>();
const servers = new Map<string, Server>();

/** With `folders`, only those are indexed. */
export function serverAt(root: string, folders?: readonly string[]): Server {
  return cached(servers, [root, ...(folders ?? [])].join('\0'), () => new Server(root, folders));
}
