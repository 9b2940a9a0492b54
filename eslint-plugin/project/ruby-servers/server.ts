import { cached, isSameList } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { pathFrom } from '../../files/paths.js';
import type { Project } from '../../files/project.js';
import { prefetch } from '../../files/read.js';
import { treeAt, type Tree } from '../../files/tree.js';
import { Poll } from '../../files/watch.js';
import { ClassIndex } from '../../graphql-ruby/class-index.js';
import { declaresSchema } from '../../graphql-ruby/files.js';
import { ApplicationFiles } from '../../ruby/sources/application-files.js';
import type { SourceFile } from '../../ruby/sources/source-file.js';
import { Sources } from '../../ruby/sources/sources.js';
import type { ProjectContext } from '../../syntax/types.js';
import { isTestPath, isVendoredPath } from '../ownership/marks.js';
import { settingsOf } from '../settings.js';
import { graphqlFoldersOf } from './locate.js';

const NEVER_CLASSES = /(?:^|\/)(?:db\/(?:\w*migrate|seeds)|generators\/.*templates)\//;

/** A Ruby application, whose index is built again when one of its files changes. */
export class Server {
  readonly files: ApplicationFiles;
  /** The folders whose files are all indexed. Other files are found by the names of constants. */
  folders: readonly string[] = [];
  private trees: readonly Tree[] = [];
  private sources = new Sources([]);
  private readonly indexes = new Map<string, ClassIndex>();
  private readonly poll: Poll;

  constructor(
    readonly project: Project,
    readonly root: string,
    private readonly givenFolders?: readonly string[],
  ) {
    this.files = new ApplicationFiles(project, root);
    this.poll = new Poll(project);
    this.update(true);
  }

  indexFor(context: ProjectContext): ClassIndex {
    const due = this.poll.due();
    if (due) this.update(due === 'full');
    const { rubyHelpers } = settingsOf(context);
    const key = JSON.stringify(rubyHelpers);
    return cached(this.indexes, key, () => new ClassIndex(this.sources, rubyHelpers));
  }

  private update(looksForFolders: boolean): void {
    const hasChanged = this.files.update();
    if (looksForFolders) this.folders = this.givenFolders ?? this.findFolders();
    const trees = this.folders.map((folder) => treeAt(this.project, folder));
    if (!hasChanged && isSameList(trees, this.trees)) return;
    this.trees = trees;
    const files = [...trees.flatMap((tree) => this.filesIn(tree)), ...this.files.initializers()];
    this.sources = new Sources([...new Set(files)], this.files);
    this.indexes.clear();
  }

  // The whole application is searched only if the usual folders hold no schema.
  private findFolders(): string[] {
    const usual = graphqlFoldersOf(this.project, this.root);
    const hasSchema = usual.some((folder) =>
      this.filesIn(treeAt(this.project, folder)).some(declaresSchema),
    );
    return hasSchema ? usual : [this.root];
  }

  private filesIn(tree: Tree): SourceFile[] {
    return classFilesIn(tree, this).flatMap((path) => this.files.at(path) ?? []);
  }
}

const classFilesIn = memoize((tree: Tree, { project, root }: Server): string[] => {
  const paths = tree.files.filter((file) => {
    const path = file.endsWith('.rb') && pathFrom(root, file);
    return path && !isTestPath(path) && !isVendoredPath(path) && !NEVER_CLASSES.test(path);
  });
  prefetch(project, paths);
  return paths;
});

const serversOf = memoize<Project, Map<string, Server>, []>(() => new Map());

/** With `folders`, only those are indexed. */
export function serverAt(project: Project, root: string, folders?: readonly string[]): Server {
  const key = [root, ...(folders ?? [])].join('\0');
  return cached(serversOf(project), key, () => new Server(project, root, folders));
}
