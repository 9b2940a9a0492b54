import type { ExecutableDefinitionNode, NamedTypeNode, SelectionSetNode } from 'graphql';
import { isLocal } from '../documents/directives.js';
import { documentsIn } from '../documents/index.js';
import { spanOf, type GraphQLDocument } from '../documents/model.js';
import { perFile } from '../syntax/per-file.js';
import type { Range } from '../syntax/types.js';

/** An operation or a fragment of the linted file. */
export interface Definition {
  readonly document: GraphQLDocument;
  readonly node: ExecutableDefinitionNode;
  readonly kind: 'query' | 'mutation' | 'subscription' | 'fragment';
  /** The range of its keyword in the file, or of the brace of a query that has none. */
  readonly range: Range;
}

export const definitionsIn = perFile((context): Definition[] =>
  documentsIn(context).flatMap((document) =>
    document.ast.definitions.flatMap((node) => {
      if (!('selectionSet' in node)) return [];
      const kind = node.kind === 'FragmentDefinition' ? 'fragment' : (`${node.operation}` as const);
      const [start] = spanOf(node);
      const length = document.text.startsWith(kind, start) ? kind.length : 1;
      return { document, node, kind, range: document.rangeOf(start, start + length) };
    }),
  ),
);

/** The types that a document's fragments are on, named or inline. */
export function typeConditionsOf({ ast }: GraphQLDocument): NamedTypeNode[] {
  const conditions: NamedTypeNode[] = [];
  const visit = (node: {
    typeCondition?: NamedTypeNode;
    selectionSet?: SelectionSetNode;
  }): void => {
    if (node.typeCondition) conditions.push(node.typeCondition);
    for (const inner of node.selectionSet?.selections ?? []) {
      if (inner.kind !== 'FragmentSpread' && !isLocal(inner)) visit(inner);
    }
  };
  for (const node of ast.definitions) if ('selectionSet' in node) visit(node);
  return conditions;
}
