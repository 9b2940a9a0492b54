import { findFiles, isGlob } from '../../files/globs.js';
import { resolvePath } from '../../host/paths.js';
import type { FileContext } from '../../syntax/types.js';
import { SettingError } from '../settings.js';
import { readSchemaFiles } from './read-files.js';
import type { SchemaSource } from './source.js';

/** The schema that the `schema` setting names. Throws if an entry names nothing. */
export function sourceInSetting(context: FileContext, entries: readonly string[]): SchemaSource {
  const { cwd } = context;
  const exceptions = entries.filter((entry) => entry.startsWith('!'));
  const lists = entries
    .filter((entry) => !exceptions.includes(entry))
    .map((entry) => filesOf(context, entry, exceptions));
  const paths = lists.length === 1 ? (lists[0] ?? []) : lists.flat();
  const label = entries.map((entry) => resolvePath(cwd, entry)).join(', ');
  return {
    foundBy: 'the schema setting',
    paths,
    read: () => readSchemaFiles(context.project, paths, label),
  };
}

function filesOf(
  context: FileContext,
  entry: string,
  exceptions: readonly string[],
): readonly string[] {
  const fail = (problem: string): never => {
    throw new SettingError('schema', problem);
  };
  if (/^https?:\/\//i.test(entry)) {
    fail(`${entry} is a URL. Save the schema to a file, and name that.`);
  }
  const path = resolvePath(context.cwd, entry);
  const found = context.project.entryAt(path);
  if (found?.isFolder) {
    const files = findFiles(context.project, ['**/*.{graphql,graphqls,gql}'], path);
    return files.length > 0
      ? files
      : fail(`cannot read ${path}: it is a folder with no schema in it`);
  }
  if (found) return [path];
  if (!isGlob(entry)) fail(`cannot read ${path}: there is no such file`);
  const files = findFiles(context.project, [entry, ...exceptions], context.cwd);
  return files.length > 0 ? files : fail(`no file in ${context.cwd} matches ${entry}`);
}
