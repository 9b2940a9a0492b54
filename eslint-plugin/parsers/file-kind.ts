import type { FileContext } from '../syntax/types.js';
import { graphqlTreeOf, isReadAsGraphQL } from './graphql.js';
import { isReadAsRuby, rubyTreeOf } from './ruby.js';

export type FileKind = 'script' | 'graphql' | 'ruby';

export function isGraphQLPath(path: string): boolean {
  return /\.(?:graphqls?|gql)$/i.test(path);
}

/** Nothing for a file in another of ESLint's languages, such as JSON or Markdown. */
export function kindOfFile({ sourceCode, filename }: FileContext): FileKind | undefined {
  if ((sourceCode.ast.type as string) !== 'Program') return undefined;
  if (isReadAsRuby(sourceCode)) return 'ruby';
  return isReadAsGraphQL(sourceCode) || isGraphQLPath(filename) ? 'graphql' : 'script';
}

/** Whether one of our parsers has the file, and could not parse it. */
export function hasFailedToParse({ sourceCode }: FileContext): boolean {
  if (isReadAsRuby(sourceCode)) return !rubyTreeOf(sourceCode);
  return isReadAsGraphQL(sourceCode) && !graphqlTreeOf(sourceCode);
}
