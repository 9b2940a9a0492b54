// Where a repository's graphql-ruby servers are.
import { memoize } from '../../common/memoize.js';
import { folderAt, type Folder } from '../../files/folders.js';
import { childOf } from '../../files/paths.js';
import type { Project } from '../../files/project.js';
import { watchedReader } from '../../files/read.js';

const USUAL_FOLDERS = [
  ['app', 'graphql'],
  ['app', 'graph'],
  ['lib', 'graphql'],
];
// Folders that hold several applications, or the parts of one.
const GROUPS = /^(?:apps|packages|services|packs|engines|components|modules|gems)$/;
const NOT_SOURCE =
  /^(?:\.|(?:node_modules|vendor|specs?|tests?|tmp|log|docs?|public|dist|build|db|app|lib|src)$)/;

const isManifest = (name: string): boolean =>
  /^Gemfile(?:\.lock)?$|^gems\.rb$|\.gemspec$/.test(name);
const isApplication = (folder: Folder): boolean =>
  folder.has('Gemfile.lock') || folder.has('config.ru');

const manifestsIn = memoize((folder: Folder) => folder.files.filter(isManifest));

const namesGem = watchedReader((text) => /['" ]graphql['" ]/.test(text));

function usesGem(project: Project, folder: Folder): boolean {
  return manifestsIn(folder).some((name) => namesGem(project, childOf(folder.path, name)));
}

function usualFoldersIn(project: Project, folder: Folder): string[] {
  const found = USUAL_FOLDERS.flatMap(([outer = '', inner = '']) => {
    const parent = folder.has(outer) ? folderAt(project, childOf(folder.path, outer)) : undefined;
    return parent?.has(inner)
      ? { path: childOf(parent.path, inner), isLink: !parent.folders.includes(inner) }
      : [];
  });
  // `app/graphql` may be a link to `app/graph`, whose classes must not be read twice.
  const real = found.filter(({ isLink }) => !isLink);
  return (real.length > 0 ? real : found).map(({ path }) => path);
}

/** Its subfolders, and for `apps/` or `engines/` theirs. */
function partsOf(project: Project, folder: Folder): Folder[] {
  const childrenOf = ({ path, folders }: Folder): Folder[] =>
    folders
      .filter((name) => !NOT_SOURCE.test(name))
      .map((name) => folderAt(project, childOf(path, name)));
  const groups = folder.folders.filter((name) => GROUPS.test(name));
  return [folder, ...groups.map((name) => folderAt(project, childOf(folder.path, name)))].flatMap(
    childrenOf,
  );
}

/** The application that a Ruby file belongs to, among the folders above it, the nearest first. */
export function applicationAmong(project: Project, above: readonly Folder[]): Folder | undefined {
  return (
    above.find(isApplication) ??
    above.findLast((folder) => manifestsIn(folder).length > 0) ??
    above.find((folder) => usualFoldersIn(project, folder).length > 0)
  );
}

/** The applications that may serve a client: those above it, and then those beside the way up. */
export function* applicationsNear(project: Project, above: readonly Folder[]): Generator<Folder> {
  const mayServe = (folder: Folder): boolean =>
    manifestsIn(folder).length > 0
      ? usesGem(project, folder) || usualFoldersIn(project, folder).length > 0
      : folder.has('app') && holdsRuby(project, folder);
  const outer = above.filter(mayServe);
  yield* outer;
  const root = above.at(-1);
  if (root && outer.length === 0) yield* partsOf(project, root).filter(mayServe);
}

// A Next.js application has an `app/graphql` too.
function holdsRuby(project: Project, folder: Folder): boolean {
  return usualFoldersIn(project, folder).some((path) =>
    folderAt(project, path).files.some((name) => name.endsWith('.rb')),
  );
}

/** The folders in which an application, and its engines, usually keep their GraphQL classes. */
export function graphqlFoldersOf(project: Project, path: string): string[] {
  const application = folderAt(project, path);
  const engines = partsOf(project, application).filter((part) => !isApplication(part));
  return [application, ...engines].flatMap((folder) => usualFoldersIn(project, folder));
}
