import { fileNameOf } from '../../host/files.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { cached, groupBy } from '../../syntax/collections.js';
import type { FileContext } from '../../syntax/types.js';
import { packageFolderOf } from '../files/folders.js';
import { treeAt, type Tree } from '../files/tree.js';
import { settingsOf } from '../settings.js';

const filesByName = new WeakMap<Tree, Map<string, string[]>>();

/**
 * The GraphQL file behind an alias that only a bundler's config declares, such as `~/a/b.graphql`:
 * the one file of the package whose path ends in what follows the alias.
 */
export function graphqlFileEndingLike(context: FileContext, specifier: string): string | undefined {
  const rest = /^[^/]+(\/.+)$/.exec(specifier)?.[1];
  if (!rest || !settingsOf(context).discover) return undefined;
  const tree = treeAt(context, packageFolderOf(context));
  const named = cached(filesByName, tree, () =>
    groupBy(tree.files.filter(isGraphQLPath), (path) => fileNameOf(path)),
  ).get(fileNameOf(rest));
  const matches = named?.filter((path) => path.replaceAll('\\', '/').endsWith(rest));
  return matches?.length === 1 ? matches[0] : undefined;
}
