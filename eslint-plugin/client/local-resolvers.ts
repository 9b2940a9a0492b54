import { uniqueBy } from '../common/collections.js';
import { valuesOf } from '../flow/values/evaluate.js';
import {
  awaited,
  functionsIn,
  itemsOf,
  objectsIn,
  resultsOf,
  type ObjectValue,
} from '../flow/values/model.js';
import { propertiesNamed } from '../syntax/named-nodes.js';
import type { FileContext } from '../syntax/types.js';

// A server's resolvers have the same shape, but no client and no cache to read.
const IN_CLIENT = /['"]@apollo\/client\b|\.(?:read|write)(?:Query|Fragment)\b/;

/** The objects, written in this file, that Apollo Client's local `Query` resolvers return. */
export function localResultsIn(context: FileContext): ObjectValue[] {
  const { text } = context.sourceCode;
  if (
    !/\bQuery\s*:/.test(text) ||
    !IN_CLIENT.test(text) ||
    /SchemaLink|ExecutableSchema|ApolloServer/.test(text)
  )
    return [];
  const resolvers = propertiesNamed(context, 'Query')
    .flatMap(({ value }) => objectsIn(valuesOf(context, value)))
    .flatMap((type) => type.entries())
    .flatMap(({ value }) => functionsIn(valuesOf(context, value)));
  const results = awaited(resultsOf(resolvers));
  return uniqueBy(objectsIn([...results, ...itemsOf(results)]), ({ node }) => node);
}
