import { rubyTreeOf } from '../../parsers/ruby.js';
import type { RubyNode } from '../../parsers/ruby-nodes.js';
import { entryAt, resolvePath } from '../../host/files.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { foldersAbove, foldersAboveLinted } from '../files/folders.js';
import { childOf, isInside, lintedPathOf } from '../files/paths.js';
import { treeAt } from '../files/tree.js';
import { settingsOf } from '../settings.js';
import type { RubyModule } from './evaluation/values.js';
import { RubyIndex } from './ruby-index.js';
import { serverAt, type Server } from './server.js';
import { applicationAmong, applicationsNear } from './sources/locate.js';
import { mentionsGraphQL, SourceFile } from './sources/source-file.js';
import { Sources } from './sources/sources.js';

/** The server whose classes are in these folders. Nothing, unless each holds Ruby. */
export function serverIn(context: FileContext, folders: readonly string[]): Server | undefined {
  const holdsRuby = (path: string): boolean =>
    !!entryAt(path)?.isFolder && treeAt(context, path).files.some((file) => file.endsWith('.rb'));
  const [first] = folders;
  if (!first || !folders.every(holdsRuby)) return undefined;
  const root = applicationAmong(context, foldersAbove(context, childOf(first, '.')))?.path ?? first;
  return serverAt(root, folders.includes(root) ? undefined : folders);
}

/** The server that the `schema` setting names. */
export function serverInSetting(context: FileContext): Server | undefined {
  return serverIn(
    context,
    settingsOf(context).schema.map((entry) => resolvePath(context.cwd, entry)),
  );
}

/** The servers that the linted file is part of, or may be a client of, the likeliest first. */
export function* serversNear(context: FileContext): Generator<Server> {
  const above = foldersAboveLinted(context);
  const own = lintedPathOf(context).endsWith('.rb') && applicationAmong(context, above);
  for (const { path } of own ? [own] : applicationsNear(context, above)) yield serverAt(path);
}

/** The linted Ruby file, as a part of its server. */
export interface LintedRuby {
  readonly index: RubyIndex;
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
  const application = applicationAmong(context, above) ?? above.at(-1);
  return application && serverAt(application.path);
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
    : new RubyIndex(
        new Sources([file], undefined, shared?.sources),
        settingsOf(context).rubyHelpers,
      );
  return { index, file, server, classes: index.classesIn(file) };
});
