import type { FileContext } from '../syntax/types.js';
import { graphqlTreeOf } from './graphql.js';
import { rubyTreeOf } from './ruby.js';

export type FileKind = 'script' | 'graphql' | 'ruby';

export function isGraphQLPath(path: string): boolean {
  return /\.(?:graphqls?|gql)$/i.test(path);
}

/** Nothing for a file in another of ESLint's languages, such as JSON or Markdown. */
export function kindOfFile({ sourceCode, filename }: FileContext): FileKind | undefined {
  if ((sourceCode.ast.type as string) !== 'Program') return undefined;
  if (rubyTreeOf(sourceCode)) return 'ruby';
  return graphqlTreeOf(sourceCode) || isGraphQLPath(filename) ? 'graphql' : 'script';
}
