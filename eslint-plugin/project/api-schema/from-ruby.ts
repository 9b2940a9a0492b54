import type { FileContext } from '../../syntax/types.js';
import { apiSchemaOf } from '../ruby-index/api-schema.js';
import type { Server } from '../ruby-index/server.js';
import type { SchemaSource } from './model.js';

/** The schemas that a server's graphql-ruby classes define. */
export function sourcesInRuby(context: FileContext, server: Server): SchemaSource[] {
  const index = server.indexFor(context);
  return index.schemas.map((schema) => ({
    foundBy: `the graphql-ruby class ${schema.name}`,
    paths: server.folders,
    read: () => ({ schema: apiSchemaOf(index, schema) }),
  }));
}
