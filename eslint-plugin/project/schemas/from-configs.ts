import { cached } from '../../common/collections.js';
import { filesNamedBy, isExcepted, isException } from '../../files/globs.js';
import { resolvePath } from '../../host/paths.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import type { FileContext } from '../../syntax/types.js';
import { apisOfLintedFile, type DeclaredApi } from '../configs/index.js';
import { isOutOfReach } from '../configs/model.js';
import { readSchemaFiles } from './read-files.js';
import type { SchemaSource } from './source.js';

/** The schemas that other tools' configs name. */
export function* sourcesInConfigs(context: FileContext): Generator<SchemaSource> {
  for (const api of apisOfLintedFile(context)) {
    if (api.schema.length === 0) continue;
    const { tool, name, file: namedIn, folder, schema } = api;
    const foundBy = name ? `${tool}, project ${name}` : tool;
    // Files beside a URL only add client-side types, so they are no schema of their own.
    const remote = schema.find(isOutOfReach);
    const paths = remote ? [] : filesOf(context, api);
    const label = schema.map((pointer) => resolvePath(folder, pointer)).join(', ');
    const problem = remote
      ? 'it is a URL, or is computed when the config runs'
      : `no file matches ${label}`;
    const read: SchemaSource['read'] = () =>
      paths.length > 0 ? readSchemaFiles(context.project, paths, label) : { problem };
    yield { foundBy, namedIn, paths, read };
  }
}

const schemaFilesByList = new WeakMap<readonly string[], readonly string[]>();

function filesOf(context: FileContext, { folder, schema }: DeclaredApi): readonly string[] {
  const lists = schema
    .filter((pointer) => !isException(pointer))
    .map((pointer) => {
      const files = filesNamedBy(context.project, folder, pointer);
      // A folder stands for its GraphQL files.
      if (/\.(?:\w+|\{.*\}|\*)$/.test(pointer)) return files;
      return cached(schemaFilesByList, files, () => files.filter(isGraphQLPath));
    });
  if (schema.length === 1) return lists[0] ?? [];
  return lists.flat().filter((path) => !isExcepted(folder, schema, path));
}
