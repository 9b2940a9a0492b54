import { foldersFrom, type Folder } from '../../files/folders.js';
import { isInside } from '../../files/paths.js';
import type { Project } from '../../files/project.js';
import { treeAt } from '../../files/tree.js';
import { ClassIndex } from '../../graphql-ruby/class-index.js';
import { mentionsGraphQL } from '../../graphql-ruby/files.js';
import { resolvePath } from '../../host/paths.js';
import type { RubyNode } from '../../parsers/ruby-nodes.js';
import { rubyTreeOf } from '../../parsers/ruby.js';
import type { RubyModule } from '../../ruby/interpreter/values.js';
import { SourceFile } from '../../ruby/sources/source-file.js';
import { Sources } from '../../ruby/sources/sources.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext, ProjectContext } from '../../syntax/types.js';
import { foldersAboveLinted, lintedPathOf } from '../linted-file.js';
import { settingsOf } from '../settings.js';
import { applicationAmong, applicationsNear } from './locate.js';
import { serverAt, type Server } from './server.js';

/** The server whose classes are in these folders. Nothing, unless each holds Ruby. */
export function serverIn(project: Project, folders: readonly string[]): Server | undefined {
  const holdsRuby = (path: string): boolean =>
    !!project.entryAt(path)?.isFolder &&
    treeAt(project, path).files.some((file) => file.endsWith('.rb'));
  const [first] = folders;
  if (!first || !folders.every(holdsRuby)) return undefined;
  const root = applicationAmong(project, foldersFrom(project, first))?.path ?? first;
  return serverAt(project, root, folders.includes(root) ? undefined : folders);
}

/** The server that the `schema` setting names. */
export function serverInSetting(context: ProjectContext): Server | undefined {
  const folders = settingsOf(context).schema.map((entry) => resolvePath(context.cwd, entry));
  return serverIn(context.project, folders);
}

/** The servers that a client in the first of these folders may call, the likeliest first. */
export function* serversFor(project: Project, above: readonly Folder[]): Generator<Server> {
  for (const { path } of applicationsNear(project, above)) yield serverAt(project, path);
}

/** The server that the linted file is part of, or else those that it may call. */
export function serversNear(context: FileContext): Iterable<Server> {
  const [{ project }, above] = [context, foldersAboveLinted(context)];
  const own = lintedPathOf(context).endsWith('.rb') && applicationAmong(project, above);
  return own ? [serverAt(project, own.path)] : serversFor(project, above);
}

/** The linted Ruby file, as a part of its server. */
export interface LintedRuby {
  readonly index: ClassIndex;
  readonly file: SourceFile;
  /** Its classes and modules, by their `class` or `module` statements. */
  readonly classes: ReadonlyMap<RubyNode, RubyModule>;
  /** Absent where the file is read alone. */
  readonly server: Server | undefined;
}

function serverOfLinted(context: FileContext): Server | undefined {
  const named = serverInSetting(context);
  if (named && isInside(named.root, lintedPathOf(context))) return named;
  if (!settingsOf(context).discover) return undefined;
  const above = foldersAboveLinted(context);
  const application = applicationAmong(context.project, above) ?? above.at(-1);
  return application && serverAt(context.project, application.path);
}

export const lintedRubyOf = perFile((context): LintedRuby | undefined => {
  const tree = rubyTreeOf(context.sourceCode);
  const path = lintedPathOf(context);
  if (!tree || !mentionsGraphQL(path, tree.text)) return undefined;
  const server = serverOfLinted(context);
  const shared = server?.indexFor(context);
  const stored = server?.files.at(path);
  const file =
    stored?.text === tree.text && stored.content.tree === tree
      ? stored
      : new SourceFile(path, tree.text, tree);
  // The linted text wins over its copy on disk, and over another file's class of the same name.
  const index = shared?.sources.isFirst(file)
    ? shared
    : new ClassIndex(
        new Sources([file], undefined, shared?.sources),
        settingsOf(context).rubyHelpers,
      );
  return { index, file, server, classes: index.classesIn(file) };
});
