import type { GraphQLTree } from '../parsers/graphql-syntax.js';
import type { GraphQLSource, ImportedSource } from './model.js';

const IMPORT_COMMENT = /^#\s*import\b[^'"]*(['"])(.+?)\1/;

/** A source that includes what its `#import` comments name, and whatever is `interpolated`. */
export function createSource(
  path: string,
  text: string,
  ast: GraphQLTree,
  interpolated: () => (GraphQLSource | ImportedSource | undefined)[] = () => [],
): GraphQLSource {
  return {
    path,
    ast,
    text,
    isInterpolated: () => false,
    includes() {
      const imported = ast.comments.map((range) => {
        const specifier = IMPORT_COMMENT.exec(text.slice(...range))?.[2];
        return specifier ? { importer: path, source: specifier, name: 'default' } : undefined;
      });
      return [...imported, ...interpolated()].filter((source) => source !== undefined);
    },
  };
}
