// What a Ruby file is to a schema, told from its text, so that it need not be parsed.
import { memoize } from '../common/memoize.js';
import { lastNameOf } from '../ruby/sources/outline.js';
import type { SourceFile } from '../ruby/sources/source-file.js';

const GRAPHQL_PATH = /[\\/](?:graphql[\\/]|app[\\/]graph[\\/]|(?:app|lib)[\\/].*graphql)/i;
const GRAPHQL_TEXT =
  /GraphQL::|graphql_name|^[ \t]*(?:(?:\w+\.)?(?:field|argument|value)[ (][:'"]|(?:possible_types|implements)\b|class .*<.*(?:Type|Object|Enum|Union|Scalar|Resolver|Mutation|Schema)\b)/m;

const DECLARES_SCHEMA = /^[ \t]*class[ \t].*<.*Schema\b(?!::)/m;

export function mentionsGraphQL(path: string, text: string): boolean {
  return GRAPHQL_PATH.test(path) || GRAPHQL_TEXT.test(text);
}

/** Whether it may take part in a schema. */
export const concernsGraphQL = memoize(({ path, text }: SourceFile) => mentionsGraphQL(path, text));

export const declaresSchema = memoize(({ text }: SourceFile) => DECLARES_SCHEMA.test(text));

/** The GraphQL names that its classes most likely have. */
export const likelyTypeNamesIn = memoize(
  ({ outline, text }: SourceFile): ReadonlySet<string> =>
    new Set([
      ...outline.names.map((name) => lastNameOf(name).replace(/Type$/, '')),
      ...Array.from(text.matchAll(/graphql_name[ (]['"](\w+)/g), ([, name = '']) => name),
    ]),
);
