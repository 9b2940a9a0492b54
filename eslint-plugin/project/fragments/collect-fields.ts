import type { FieldNode, FragmentSpreadNode, SelectionSetNode } from 'graphql';
import { isLocal } from '../../documents/directives.js';
import { spanOf, type GraphQLSource } from '../../documents/model.js';
import type { FragmentLookup } from './lookup.js';

export interface Placement {
  /** The source in which the field is written. */
  readonly source: GraphQLSource;
  /** Whether it is under `@client`. */
  readonly isLocal: boolean;
  /** For a field written in another source, the spread in the first source that brings it in. */
  readonly spread: FragmentSpreadNode | undefined;
}

export interface CollectedField extends Placement {
  readonly node: FieldNode;
}

export interface CollectedFields {
  readonly fields: readonly CollectedField[];
  /** The types that inline fragments are on. */
  readonly inlineTypes: readonly string[];
  /** The types that named fragments are on. */
  readonly fragmentTypes: readonly string[];
  /** False if a spread or a `${}` could not be followed, so that there may be more. */
  readonly isComplete: boolean;
}

/** The fields of selection sets and of their fragments. It gives up after `limit` selections. */
export function collectFields(
  sets: readonly (readonly [SelectionSetNode, Placement])[],
  home: GraphQLSource,
  fragmentNamed: FragmentLookup,
  limit = Infinity,
): CollectedFields {
  const fields: CollectedField[] = [];
  const inlineTypes: string[] = [];
  const fragmentTypes: string[] = [];
  let isComplete = true;
  let count = 0;
  const pending = new Map(sets);
  const visit = (set: SelectionSetNode, place: Placement): void => {
    if (!pending.has(set)) pending.set(set, place);
  };

  for (const [set, outer] of pending) {
    if ((count += set.selections.length) > limit) {
      return { fields, inlineTypes, fragmentTypes, isComplete: false };
    }
    for (const node of set.selections) {
      const { source, spread } = outer;
      const place = { source, spread, isLocal: outer.isLocal || isLocal(node) };
      if (node.kind === 'InlineFragment') {
        if (node.typeCondition) inlineTypes.push(node.typeCondition.name.value);
        visit(node.selectionSet, place);
      } else if (source.isInterpolated(...spanOf(node.name))) {
        isComplete = false;
      } else if (node.kind === 'Field') {
        fields.push({ ...place, node });
      } else {
        const fragment = fragmentNamed(node.name.value);
        isComplete &&= fragment !== undefined;
        if (!fragment) continue;
        fragmentTypes.push(fragment.node.typeCondition.name.value);
        visit(fragment.node.selectionSet, {
          ...place,
          source: fragment.source,
          spread: fragment.source === home ? undefined : (spread ?? node),
        });
      }
    }
  }
  return { fields, inlineTypes, fragmentTypes, isComplete };
}
