import type { FileContext } from '../../syntax/types.js';
import { emptySchema, type Schema } from '../model.js';
import { readDecorators } from './decorators.js';
import type { ScriptSchema } from './definitions.js';
import { readGraphQLJs } from './graphql-js.js';
import { readPothos } from './pothos.js';

// Each reader, with text that a file must have for the reader to find anything in it.
const READERS: readonly (readonly [RegExp, (reading: ScriptSchema) => void])[] = [
  [/@nestjs\/graphql|type-graphql/, readDecorators],
  [
    /\bGraphQL(?:(?:Object|Interface|Enum|Union|Scalar|InputObject)Type|Directive)\b/,
    readGraphQLJs,
  ],
  [
    /@(?:pothos|giraphql)\/core|[bB]uilder\s*\.\s*(?:\w*(?:Type|Ref|Fields?|Object|Interface|Node|Union)|node)\b/,
    readPothos,
  ],
];

/** What a script defines with NestJS, TypeGraphQL, Pothos or graphql-js's constructors. */
export function readCodeFirst(context: FileContext): Schema {
  const reading: ScriptSchema = { context, schema: emptySchema(), seen: new Set() };
  for (const [telltale, read] of READERS) {
    if (telltale.test(context.sourceCode.text)) read(reading);
  }
  return reading.schema;
}
