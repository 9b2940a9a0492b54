import { pathFrom } from '../../files/paths.js';
import { readIfPossible } from '../../files/read.js';
import { treeAt } from '../../files/tree.js';
import type { FileContext } from '../../syntax/types.js';
import { rootOf } from '../linted-file.js';
import { isTestPath } from './marks.js';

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

/** Whether a Ruby file may hold a part of a GraphQL API. */
export function mayHoldApi(path: string, text: string): boolean {
  return !NEVER_API.test(path) && (IN_USUAL_FOLDER.test(path) || TELLTALE.test(text));
}

/** How the repository's graphql-ruby server gets its schema, if it has one. */
export function rubySchemaStyleOf(context: FileContext): 'classes' | 'sdl' | undefined {
  const root = rootOf(context);
  let style: 'classes' | undefined;
  for (const file of treeAt(context.project, root).files) {
    const path = pathFrom(root, file);
    // The schema's own file is named for it, or is a small application's only one.
    if (!/(?:(?:schema|graphql)[^/]*|^[^/]*)\.rb$/.test(path) || isTestPath(path)) continue;
    const text = readIfPossible(context.project, file) ?? '';
    if (/\bSchema\.from_definition\b/.test(text)) return 'sdl';
    if (/< *(?:::)?GraphQL::Schema\b(?!::)/.test(text)) style = 'classes';
  }
  return style;
}
