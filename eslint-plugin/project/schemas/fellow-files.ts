import { cached, groupBy } from '../../common/collections.js';
import { pathFrom } from '../../files/paths.js';
import { treeAt, type Tree } from '../../files/tree.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import type { FileContext } from '../../syntax/types.js';
import { lintedPathOf, packageFolderOf } from '../linted-file.js';
import { isGeneratedPath, isTestPath, isVendoredPath } from '../ownership/marks.js';
import { serverInSetting } from '../ruby-servers/index.js';
import { settingsOf } from '../settings.js';
import { sourcesInConfigs } from './from-configs.js';
import { sourceInSetting } from './from-setting.js';

export interface FellowFiles {
  /** The same for each of the files. */
  readonly key: string;
  readonly paths: readonly string[];
}

const filesByTree = new WeakMap<Tree, Map<boolean, string[]>>();

/**
 * The files that may define one schema together with the linted SDL file or script: those that a
 * setting or a config lists with it, or else the files of its kind in its package.
 */
export function fellowSchemaFiles(context: FileContext): FellowFiles | undefined {
  const { schema, discover } = settingsOf(context);
  const path = lintedPathOf(context);
  const isSet = schema.length > 0 && !serverInSetting(context);
  const configured = discover ? sourcesInConfigs(context) : [];
  for (const { paths } of isSet ? [sourceInSetting(context, schema)] : configured) {
    if (paths.includes(path)) return { key: paths[0] ?? path, paths };
  }
  if (!discover) return undefined;

  const folder = packageFolderOf(context);
  const tree = treeAt(context.project, folder);
  const byKind = cached(filesByTree, tree, () =>
    groupBy(tree.files, (file) => {
      const relative = pathFrom(folder, file);
      const isForeign = [isTestPath, isVendoredPath, isGeneratedPath].some((is) => is(relative));
      return isForeign || file.endsWith('.rb') ? undefined : isGraphQLPath(file);
    }),
  );
  const paths = byKind.get(isGraphQLPath(path));
  return paths && { key: `${isGraphQLPath(path)} ${folder}`, paths };
}
