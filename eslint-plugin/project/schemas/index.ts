import type { ApiSchema } from '../../api-schema/schema.js';
import { cached } from '../../common/collections.js';
import type { GraphQLSource } from '../../documents/model.js';
import type { BrokenFile } from '../../files/broken-file.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { serverInSetting, serversNear } from '../ruby-servers/index.js';
import { SettingError, settingsOf } from '../settings.js';
import { bestOfServer, fitsSchema } from './fit.js';
import { sourcesInConfigs } from './from-configs.js';
import { sourcesInRuby } from './from-ruby.js';
import { sourceInSetting } from './from-setting.js';
import { sourcesInTree, sourcesNearby } from './from-usual-places.js';
import type { SchemaOrProblem, SchemaSource } from './source.js';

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

interface Attempt {
  readonly source: SchemaSource;
  readonly result: SchemaOrProblem;
}

const searchOf = perFile((context) => ({
  sources: schemaSourcesOf(context),
  tried: [] as Attempt[],
  byDocument: new Map<GraphQLSource | undefined, { schema?: ApiSchema; passed: Attempt[] }>(),
}));

/** The first schema that fits, and the sources that come before it. */
function search(
  context: FileContext,
  document?: GraphQLSource,
): { schema?: ApiSchema; passed: Attempt[] } {
  const { sources, tried, byDocument } = searchOf(context);
  const isSet = settingsOf(context).schema.length > 0;
  return cached(byDocument, document, () => {
    for (let index = 0; ; index++) {
      if (index === tried.length) {
        const next = sources.next();
        if (next.done) return { passed: tried };
        tried.push({ source: next.value, result: next.value.read() });
      }
      const { schema, problem } = (tried[index] as Attempt).result;
      if (!schema && isSet) throw new SettingError('schema', problem);
      if (schema && (isSet || !document || fitsSchema(document.ast, schema))) {
        return {
          schema: document ? bestOfServer(document.ast, schema) : schema,
          passed: tried.slice(0, index),
        };
      }
    }
  });
}

/**
 * The schema that a document is written against or, without one, the likeliest schema of the linted
 * file. Only a setting that points nowhere makes this throw.
 */
export function schemaOf(context: FileContext, document?: GraphQLSource): ApiSchema | undefined {
  return search(context, document).schema;
}

/** The files that might have given a document its schema. A guess counts only if no schema fits. */
export function brokenSchemaFilesOf(context: FileContext, document: GraphQLSource): BrokenFile[] {
  const { schema, passed } = search(context, document);
  return passed.flatMap(({ source, result }) =>
    schema && source.isGuess ? [] : (result.broken ?? []),
  );
}
