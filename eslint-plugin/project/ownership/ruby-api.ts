import { readIfPossible } from '../files/cache.js';

const IN_USUAL_FOLDER = /[\\/](?:graphql|app[\\/]graph)[\\/]/;
const NEVER_API = /[\\/](?:vendor[\\/](?:bundle|cache)|db[\\/](?:\w+_)?migrate)[\\/]|_spec\.rb$/;
const TELLTALE = new RegExp(
  [
    String.raw`\bGraphQL::(?:Schema|Types|Relay|Dataloader|Analysis|Tracing)\b|\bgraphql_name\b`,
    // A superclass or an included module.
    String.raw`(?:<|\binclude) +(?:\w*::)*(?:Base(?:::)?(?:Object|Mutation|Resolver|Enum|Input|Interface|Union|Scalar)|(?:Types|Mutations|Resolvers)::)`,
    String.raw`^[ \t]*(?:field|argument)[ (]+:\w+,[^#\n]*(?:\n[^#\n]*)?\b(?:null|required|resolver|mutation): `,
    // The endpoint.
    String.raw`\bGraph(?:QL|ql)Controller <`,
    // Application code that uses a resolver.
    String.raw`\bResolvers::`,
  ].join('|'),
  'm',
);

/**
 * Whether a Ruby file may hold a part of a GraphQL API. ESLint asks this of every Ruby file, and is
 * spared those that fail it. A file that is not on the disk yet may hold anything.
 */
export function mayHoldApi(path: string): boolean {
  if (NEVER_API.test(path)) return false;
  if (IN_USUAL_FOLDER.test(path)) return true;
  const text = readIfPossible(path);
  return text === undefined || TELLTALE.test(text);
}
