import { cached, groupBy } from '../../common/collections.js';
import { folderAt } from '../../files/folders.js';
import { childOf, pathFrom } from '../../files/paths.js';
import { treeAt, type Tree } from '../../files/tree.js';
import { fileNameOf } from '../../host/paths.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import type { FileContext } from '../../syntax/types.js';
import { lintedPathOf, packageFolderOf } from '../linted-file.js';
import { settingsOf } from '../settings.js';

const filesByName = new WeakMap<Tree, Map<string, string[]>>();

/**
 * The GraphQL file behind an alias that only a bundler's config declares, such as `~/a/b.graphql`:
 * the one file whose path ends in what follows the alias.
 */
export function graphqlFileEndingLike(context: FileContext, specifier: string): string | undefined {
  const [, alias = '', rest] = /^([^/]+)(\/.+)$/.exec(specifier) ?? [];
  if (!rest || !settingsOf(context).discover) return undefined;
  for (const folder of foldersToSearch(context, alias)) {
    const tree = treeAt(context.project, folder);
    const named = cached(filesByName, tree, () =>
      groupBy(tree.files.filter(isGraphQLPath), (path) => fileNameOf(path)),
    ).get(fileNameOf(rest));
    const matches = named?.filter((path) => path.replaceAll('\\', '/').endsWith(rest)) ?? [];
    if (matches.length > 0) return matches.length === 1 ? matches[0] : undefined;
  }
  return undefined;
}

// An alias seldom leads out of `src` or `app`, and the rest of a package may be many times as large.
function foldersToSearch(context: FileContext, alias: string): string[] {
  const root = packageFolderOf(context);
  const top = /^(?:src|app)(?=\/)/.exec(pathFrom(root, lintedPathOf(context)))?.[0];
  const namesOtherFolder = folderAt(context.project, root).has(alias.replace(/^\W+/, ''));
  return top && !namesOtherFolder ? [childOf(root, top), root] : [root];
}
