import { apiSchemaOf } from '../../graphql-ruby/api-schema.js';
import type { FileContext } from '../../syntax/types.js';
import type { Server } from '../ruby-servers/server.js';
import type { SchemaSource } from './source.js';

/** The schemas that a server's graphql-ruby classes define. */
export function sourcesInRuby(context: FileContext, server: Server): SchemaSource[] {
  const index = server.indexFor(context);
  return index.schemas.map((schema) => ({
    foundBy: `the graphql-ruby class ${schema.name}`,
    paths: server.folders,
    read: () => ({ schema: apiSchemaOf(index, schema) }),
  }));
}
