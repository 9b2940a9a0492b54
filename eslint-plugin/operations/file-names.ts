import { cached } from '../common/collections.js';
import type { Folder } from '../files/folders.js';
import { isGraphQLPath } from '../parsers/file-kind.js';
import { foldersAboveLinted } from '../project/linted-file.js';
import { settingsOf } from '../project/settings.js';
import type { FileContext } from '../syntax/types.js';

const KIND = /^(?:query|mutation|subscription|fragment)$/;

/** What a name such as `phrase.query.graphql` says that its file holds. */
export function kindsNamedBy(path: string): string[] {
  const [, ...suffixes] = path.replace(/.*[\\/]/, '').split('.');
  return suffixes.filter((suffix) => KIND.test(suffix));
}

const verdicts = new WeakMap<Folder, boolean>();

/** Whether most GraphQL files in the linted file's folder are named by their kind. */
export function neighborsNameKinds(context: FileContext): boolean {
  const [folder] = settingsOf(context).discover ? foldersAboveLinted(context) : [];
  if (!folder) return false;
  return cached(verdicts, folder, () => {
    const names = folder.files.filter(isGraphQLPath);
    return names.filter((name) => kindsNamedBy(name).length > 0).length > names.length / 2;
  });
}
