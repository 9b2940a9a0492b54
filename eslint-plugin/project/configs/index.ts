import { cached } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import type { Folder } from '../../files/folders.js';
import { isExcepted, isException, matchesGlobs } from '../../files/globs.js';
import { childOf } from '../../files/paths.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { foldersAboveLinted, lintedPathOf } from '../linted-file.js';
import { settingsOf } from '../settings.js';
import { apollo } from './formats/apollo.js';
import { codegen } from './formats/codegen.js';
import { gqlTada } from './formats/gql-tada.js';
import { graphqlConfig } from './formats/graphql-config.js';
import { relay } from './formats/relay.js';
import type { ConfigFormat, Declaration } from './model.js';
import { dataIn, readConfig, type Data } from './read-data.js';

/** A declaration, with the file that makes it. Its paths start from `folder`. */
export interface DeclaredApi extends Declaration {
  readonly tool: string;
  readonly file: string;
  readonly folder: string;
}

const FORMATS = [graphqlConfig, codegen, relay, apollo, gqlTada];

interface Candidate {
  readonly format: ConfigFormat;
  readonly file: string;
  readonly key?: string;
}

/** The files in a folder that may hold another tool's config. */
export const configFilesIn = memoize((folder: Folder): readonly Candidate[] =>
  FORMATS.flatMap((format): Candidate[] => [
    ...folder.files
      .filter((name) => format.fileName.test(name))
      .map((name) => ({ format, file: childOf(folder.path, name) })),
    ...(format.packageKey && folder.has('package.json')
      ? [{ format, file: childOf(folder.path, 'package.json'), key: format.packageKey }]
      : []),
  ]),
);

const apisByData = new WeakMap<Data, DeclaredApi[]>();

/** What the configs above the linted file declare, the nearest first. */
export const declaredApisOf = perFile((context): DeclaredApi[] => {
  if (!settingsOf(context).discover) return [];
  return foldersAboveLinted(context).flatMap((folder) =>
    configFilesIn(folder).flatMap(({ format, file, key }) => {
      const { data: whole } = readConfig(context.project, file);
      if (key && !whole[key]) return [];
      const data = key ? dataIn(whole[key]) : whole;
      return cached(apisByData, data, () =>
        format
          .read(data)
          .filter(({ schema, documents, outputs }) => schema[0] ?? documents[0] ?? outputs?.[0])
          .map((declared) => ({ ...declared, tool: format.tool, file, folder: folder.path })),
      );
    }),
  );
});

export function listsDocument({ folder, documents }: DeclaredApi, path: string): boolean {
  return matchesGlobs(folder, documents, path);
}

/**
 * The APIs that the linted file may use. Those that list it come first; the others follow, since
 * configs often leave out a file type.
 */
export function apisOfLintedFile(context: FileContext): DeclaredApi[] {
  const path = lintedPathOf(context);
  const apis = declaredApisOf(context).filter(
    ({ folder, documents }) => !isExcepted(folder, documents, path),
  );
  if (apis.length < 2) return apis;
  const rankOf = (api: DeclaredApi): number =>
    api.documents.every(isException) ? 1 : listsDocument(api, path) ? 0 : 2;
  // The sort is stable, and the nearest folder has the longest path.
  return apis.sort((a, b) => b.folder.length - a.folder.length || rankOf(a) - rankOf(b));
}
