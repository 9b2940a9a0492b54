import type { ASTNode, DocumentNode } from 'graphql';
import type { Import } from '../flow/scope/variables.js';
import type { Edit, Range } from '../syntax/types.js';

/** GraphQL text from a file or a template, be it the one being linted or another. */
export interface GraphQLSource {
  /** The file that holds it. */
  readonly path: string;
  readonly ast: DocumentNode;
  /** What was parsed. A template's escapes are decoded, and a name stands for each `${}`. */
  readonly text: string;
  /** Whether a `${}` lies in this part of `text`, so that what it holds is unknown. */
  isInterpolated(start: number, end: number): boolean;
  /** What `#import`, `${}` and a list of fragments bring in, as far as it can be told. */
  includes(): (GraphQLSource | ImportedSource)[];
}

/** GraphQL in another file, which `project/modules` can find. */
export interface ImportedSource extends Import {
  readonly importer: string;
  /** The properties to read from the export, as in `Card.fragments.book`. */
  readonly members?: readonly string[];
}

/** A source in the file being linted, which a rule can report on and fix. */
export interface GraphQLDocument extends GraphQLSource {
  /** Where a part of `text` lies in the file. */
  rangeOf(start: number, end: number): Range;
  /** Replaces a part of `text`, escaped for the template. Nothing, if it would remove a `${}`. */
  edit(start: number, end: number, text: string): Edit | undefined;
}

/** A node's offsets in its source's `text`. */
export function spanOf(node: ASTNode): Range {
  return [node.loc?.start ?? 0, node.loc?.end ?? 0];
}

export const hasMutation = ({ ast }: GraphQLSource): boolean =>
  ast.definitions.some((node) => 'operation' in node && node.operation === 'mutation');

/** Whether it holds an operation or a fragment. */
export const hasSelections = ({ ast }: GraphQLSource): boolean =>
  ast.definitions.some((node) => 'selectionSet' in node);
