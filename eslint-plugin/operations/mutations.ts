import type {
  FieldNode,
  FragmentSpreadNode,
  OperationDefinitionNode,
  SelectionSetNode,
} from 'graphql';
import { isLocal } from '../documents/directives.js';
import { spanOf, type GraphQLSource } from '../documents/model.js';
import { payloadTypeOf } from '../project/api-schema/model.js';
import { createFragmentLookup, type FragmentLookup } from '../project/fragments/lookup.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { fieldsIn, scopesIn, type Scope, type SelectedField } from './fields.js';

/** A root field of a mutation. */
export interface RootField {
  readonly node: FieldNode;
  readonly source: GraphQLSource;
  /** Whether it is under `@client`. */
  readonly isLocal: boolean;
  /** For a field written in another source, the spread that brings it in. */
  readonly spread: FragmentSpreadNode | undefined;
}

export interface RootFields {
  readonly fields: readonly RootField[];
  /** False if a spread or a `${}` could not be followed, so that there may be more. */
  readonly isComplete: boolean;
}

/** The root fields of each mutation in a source. */
export function mutationFieldsOf(
  context: FileContext,
  source: GraphQLSource,
  fragmentNamed: FragmentLookup = createFragmentLookup(context, source),
): RootFields {
  const fields: RootField[] = [];
  let isComplete = true;
  const seen = new Set<SelectionSetNode>();
  const pending = source.ast.definitions
    .filter(
      (node): node is OperationDefinitionNode =>
        'operation' in node && node.operation === 'mutation',
    )
    .map((node): [SelectionSetNode, Omit<RootField, 'node'>] => [
      node.selectionSet,
      { source, isLocal: isLocal(node), spread: undefined },
    ]);

  for (const [set, outer] of pending) {
    if (seen.has(set)) continue;
    seen.add(set);
    for (const node of set.selections) {
      const place = { ...outer, isLocal: outer.isLocal || isLocal(node) };
      if (node.kind === 'InlineFragment') {
        pending.push([node.selectionSet, place]);
      } else if (outer.source.isInterpolated(...spanOf(node.name))) {
        isComplete = false;
      } else if (node.kind === 'Field') {
        if (!node.name.value.startsWith('__')) fields.push({ ...place, node });
      } else {
        const fragment = fragmentNamed(node.name.value);
        isComplete &&= fragment !== undefined;
        if (!fragment) continue;
        const spread = fragment.source === source ? undefined : (outer.spread ?? node);
        pending.push([fragment.node.selectionSet, { ...place, source: fragment.source, spread }]);
      }
    }
  }
  return { fields, isComplete };
}

/** A root field of a mutation in the linted file, which a server resolves and which has a payload. */
export interface Mutation extends Pick<
  SelectedField,
  'scope' | 'node' | 'range' | 'type' | 'selects'
> {
  /** Absent where the field is written elsewhere, and cannot be edited. `range` is then the spread's. */
  readonly field: SelectedField | undefined;
}

export const mutationsIn = perFile((context): Mutation[] => {
  const written = new Map(fieldsIn(context).map((field) => [field.node, field]));
  return scopesIn(context).flatMap((scope) =>
    mutationFieldsOf(context, scope.document, scope.fragmentNamed).fields.flatMap((root) => {
      if (root.isLocal) return [];
      if (root.spread) return spreadMutation(scope, root, root.spread);
      const field = written.get(root.node);
      return field ? { ...field, field } : [];
    }),
  );
});

function spreadMutation(
  scope: Scope,
  { node, source }: RootField,
  spread: FragmentSpreadNode,
): Mutation[] {
  const { document, schema } = scope;
  const { selectionSet } = node;
  if (!selectionSet) return [];
  return [
    {
      scope,
      node,
      field: undefined,
      range: document.rangeOf(...spanOf(spread.name)),
      type: schema && payloadTypeOf(schema, node.name.value),
      selects: (question) => scope.selects(selectionSet, source, question),
    },
  ];
}
