import { groupBy } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { indexer } from '../../files/file-index.js';
import { folderAt, foldersFrom, isPackage, type Folder } from '../../files/folders.js';
import { childOf, pathFrom } from '../../files/paths.js';
import type { Project } from '../../files/project.js';
import { cachedReader } from '../../files/read.js';
import { treeAt, type Tree } from '../../files/tree.js';
import { folderOf } from '../../host/paths.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import type { FileContext } from '../../syntax/types.js';
import { foldersAboveLinted, searchScopesOf } from '../linted-file.js';
import { isTestPath, isVendoredPath, looksLikeSchema } from '../ownership/marks.js';
import { readSchemaFiles } from './read-files.js';
import type { SchemaSource } from './source.js';

const SCHEMA_NAME =
  /^(?:(?:[\w-]+[._-])?schema(?:\.\w+)?\.(?:graphqls?|gql)|(?:[\w-]+[._-])?schema\.json|introspection\.json)$/i;
const USUAL_FOLDERS = ['graphql', 'schema', 'src', 'data', 'generated', '__generated__'];

/** Files with a schema's name, in or beside the folders above the linted file. */
export function* sourcesNearby(context: FileContext): Generator<SchemaSource> {
  for (const above of foldersAboveLinted(context)) {
    const beside = USUAL_FOLDERS.filter((name) => above.has(name)).map((name) =>
      folderAt(context.project, childOf(above.path, name)),
    );
    for (const path of [above, ...beside].flatMap((each) => schemaFilesIn(each))) {
      const read: SchemaSource['read'] = () => readSchemaFiles(context.project, [path], path);
      // Most JSON files of that name are JSON Schemas.
      if (path.endsWith('.json') && !read().schema && !mayBeIntrospection(context.project, path))
        continue;
      yield { foundBy: 'its name', isGuess: true, paths: [path], read };
    }
  }
}

// One that is cut short or cannot be read counts too.
const readsAsOther = cachedReader((text) => !/"(?:__schema|queryType)"/.test(text));
const mayBeIntrospection = (project: Project, path: string): boolean =>
  !readsAsOther(project, path);

const schemaFilesIn = memoize((folder: Folder) =>
  folder.files
    .filter((name) => SCHEMA_NAME.test(name))
    .sort((a, b) => Number(a.endsWith('.json')) - Number(b.endsWith('.json')))
    .map((name) => childOf(folder.path, name)),
);

/** SDL files anywhere in the package, and then in the repository, put together where they agree. */
export function* sourcesInTree(context: FileContext): Generator<SchemaSource> {
  for (const scope of searchScopesOf(context)) {
    for (const paths of schemasAmong(outlinesUnder(context.project, scope), context.project)) {
      const label = `${paths[0]} and the files that go with it`;
      yield {
        foundBy: 'its content',
        isGuess: true,
        paths,
        read: () => readSchemaFiles(context.project, paths, label),
      };
    }
  }
}

interface Outline {
  /** The object types that the file defines, apart from the roots, which modules may each define. */
  readonly types: readonly string[];
  readonly hasRoot: boolean;
}

const ROOT = /^[ \t]*(?:type[ \t]+(?:Query|Mutation)\b|schema\s*[{@])/m;
const OBJECT_TYPE =
  /^[ \t]*type[ \t]+(?!(?:Query|Mutation|Subscription|PageInfo)\b)(\w+)[ \t]*(?:[{@]|implements\b)/gm;

function outlineOf(text: string): Outline | undefined {
  if (!looksLikeSchema(text)) return undefined;
  const types = Array.from(text.matchAll(OBJECT_TYPE), ([, name = '']) => structuredClone(name));
  return { types, hasRoot: ROOT.test(text) };
}

// A file that cannot be read may be a part of the schema.
const outlinesOf = indexer(outlineOf, () => ({ types: [], hasRoot: false }));

const graphqlFilesIn = memoize((tree: Tree, scope: string) =>
  tree.files.filter(isGraphQLPath).filter((file) => {
    const path = pathFrom(scope, file);
    return !isTestPath(path) && !isVendoredPath(path);
  }),
);

const schemasAmong = memoize((outlines: ReadonlyMap<string, Outline>, project: Project) => {
  const packageOf = ([path]: [string, Outline]): string =>
    foldersFrom(project, folderOf(path)).find(isPackage)?.path ?? '';
  return [...groupBy(outlines, packageOf).values()].flatMap(intoSchemas);
});

/** The object types that each SDL file in a folder defines, less tests and installed packages. */
export function outlinesUnder(project: Project, scope: string): ReadonlyMap<string, Outline> {
  return outlinesOf(project, scope, graphqlFilesIn(treeAt(project, scope), scope));
}

// A package with more than this many is one of samples.
const MAX_SCHEMAS = 8;

// Two files that define the same type belong to two schemas, or to two copies of one.
function intoSchemas(files: readonly [string, Outline][]): string[][] {
  const schemas: { paths: string[]; types: Set<string>; hasRoot: boolean }[] = [];
  for (const [path, { types, hasRoot }] of files) {
    let schema = schemas.find((each) => !types.some((name) => each.types.has(name)));
    if (!schema && schemas.length === MAX_SCHEMAS) continue;
    if (!schema) schemas.push((schema = { paths: [], types: new Set(), hasRoot }));
    schema.paths.push(path);
    schema.hasRoot ||= hasRoot;
    for (const name of types) schema.types.add(name);
  }
  return schemas.filter(({ hasRoot }) => hasRoot).map(({ paths }) => paths);
}
