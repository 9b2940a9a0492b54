import { resolvePath } from '../../host/files.js';
import { parseGraphQL } from '../../parsers/graphql-syntax.js';
import { ParseError } from '../../parsers/parse-error.js';
import { perFile } from '../../syntax/per-file.js';
import { cachedReader } from '../files/cache.js';
import { SettingError, settingsOf } from '../settings.js';
import { schemaFromJson } from './from-json.js';
import { schemaFromSdl } from './from-sdl.js';
import type { ApiSchema } from './model.js';

const readSchema = cachedReader((text, path): ApiSchema => {
  const isJson = /\.json$/i.test(path) || /^\s*\{\s*"/.test(text);
  const schema = isJson ? schemaFromJson(text) : schemaFromSdl(parseGraphQL(text));
  if ([...schema.types.values()].every(({ kind }) => kind === 'leaf')) {
    throw new Error('it defines no object type');
  }
  return schema;
});

/** The schema that the settings name, if they name one. Throws if it cannot be read. */
export const schemaOf = perFile((context): ApiSchema | undefined => {
  const [schema] = settingsOf(context).schema;
  if (schema === undefined) return undefined;
  if (/^https?:\/\//i.test(schema)) {
    throw new SettingError(
      'schema',
      `${schema} is a URL. Save the schema to a file, and name that.`,
    );
  }
  const path = resolvePath(context.cwd, schema);
  try {
    return readSchema(path);
  } catch (error) {
    const place = error instanceof ParseError ? `:${error.lineNumber}:${error.column}` : '';
    throw new SettingError('schema', `cannot read ${path}${place}: ${(error as Error).message}`);
  }
});
