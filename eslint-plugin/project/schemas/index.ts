import type { ApiSchema } from '../../api-schema/schema.js';
import { cached } from '../../common/collections.js';
import type { GraphQLSource } from '../../documents/model.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { serverInSetting, serversNear } from '../ruby-servers/index.js';
import { SettingError, settingsOf } from '../settings.js';
import { bestOfServer, fitsSchema } from './fit.js';
import { sourcesInConfigs } from './from-configs.js';
import { sourcesInRuby } from './from-ruby.js';
import { sourceInSetting } from './from-setting.js';
import { sourcesInTree, sourcesNearby } from './from-usual-places.js';
import type { SchemaSource } from './source.js';

/** Where the linted file's schema may be, the likeliest first. Each step searches only when reached. */
export function* schemaSourcesOf(context: FileContext): Generator<SchemaSource> {
  const { schema, discover } = settingsOf(context);
  if (schema.length > 0) {
    const server = serverInSetting(context);
    yield (server && sourcesInRuby(context, server)[0]) ?? sourceInSetting(context, schema);
  }
  if (schema.length > 0 || !discover) return;
  // A dump can be stale, and the classes cannot.
  let hasServer = false;
  for (const server of serversNear(context)) {
    const sources = sourcesInRuby(context, server);
    hasServer ||= sources.length > 0;
    yield* sources;
  }
  yield* sourcesInConfigs(context);
  yield* sourcesNearby(context);
  // Beside a server, stray SDL is its dump or client-side types, and not worth a search.
  if (!hasServer) yield* sourcesInTree(context);
}

const searchOf = perFile((context) => ({
  sources: schemaSourcesOf(context),
  found: [] as ApiSchema[],
  byDocument: new Map<GraphQLSource | undefined, ApiSchema | undefined>(),
}));

/**
 * The schema that a document is written against or, without one, the likeliest schema of the linted
 * file. Only a setting that points nowhere makes this throw.
 */
export function schemaOf(context: FileContext, document?: GraphQLSource): ApiSchema | undefined {
  const { sources, found, byDocument } = searchOf(context);
  const isSet = settingsOf(context).schema.length > 0;
  const fits = (schema: ApiSchema): boolean =>
    isSet || !document || fitsSchema(document.ast, schema);

  return cached(byDocument, document, () => {
    let fitting = found.find(fits);
    while (!fitting) {
      const next = sources.next();
      if (next.done) break;
      const { schema, problem } = next.value.read();
      if (!schema && isSet) throw new SettingError('schema', problem);
      if (schema) found.push(schema);
      if (schema && fits(schema)) fitting = schema;
    }
    return fitting && document ? bestOfServer(document.ast, fitting) : fitting;
  });
}
