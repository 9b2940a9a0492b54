import type { SelectionSetNode } from 'graphql';
import { addTo } from '../../common/collections.js';
import { isConditional, isLocal } from '../../documents/directives.js';
import { spanOf, type GraphQLSource } from '../../documents/model.js';
import { afford } from '../../flow/budget.js';
import {
  itemsOf,
  objectsIn,
  stringsIn,
  type ObjectValue,
  type Values,
} from '../../flow/values/model.js';
import { keyOf } from '../../operations/selections.js';
import { createFragmentLookup, type FragmentLookup } from '../../project/fragments/lookup.js';
import type { Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import type { MutationCall } from './model.js';

/** An object of an optimistic response that lacks what the mutation selects of it. */
export interface IncompleteObject {
  readonly node: Node;
  /** The keys that lead to it. None for the response itself. */
  readonly path: readonly string[];
  readonly missing: readonly string[];
}

type Selection = readonly [set: SelectionSetNode, source: GraphQLSource];

export function incompleteObjectsOf(
  context: FileContext,
  { behavior, option, documents }: MutationCall,
): IncompleteObject[] {
  const given = behavior.writesApolloCache ? option('optimisticResponse') : [];
  const responses = objectsIn(
    given.flatMap((value) => (value.kind === 'function' ? value.call() : value)),
  );
  if (responses.length === 0) return [];
  const { sources, isComplete } = documents();
  const [source, other] = sources;
  const operation = source?.ast.definitions.find((node) => node.kind === 'OperationDefinition');
  if (!source || other || !isComplete || !operation) return [];

  const fragmentNamed = createFragmentLookup(context, source);
  const found: IncompleteObject[] = [];
  const pending = responses.map((object) => ({
    object,
    sets: [[operation.selectionSet, source]] as Selection[],
    path: [] as string[],
  }));
  for (const { object, sets, path } of pending) {
    const { fields, hasFragments } = fieldsSelectedOf(
      object,
      sets,
      fragmentNamed,
      path.length === 0,
    );
    if (!afford(context, fields.size + path.length)) break;
    // The type matters only to find an object by its `id`, and to match fragments.
    const needsType = path.length > 0 && (fields.has('id') || hasFragments);
    const missing = [...(needsType ? ['__typename'] : []), ...fields.keys()].filter((key) =>
      isAbsent(object.property(key)),
    );
    if (missing.length > 0) found.push({ node: object.node, path, missing });
    for (const [key, inner] of fields) {
      const values = inner.length > 0 ? object.property(key) : [];
      for (const part of objectsIn([...values, ...itemsOf(values)]))
        pending.push({ object: part, sets: inner, path: [...path, key] });
    }
  }
  return found;
}

const isAbsent = (values: Values): boolean =>
  values.length > 0 && values.every(({ kind }) => kind === 'nothing');

// The fields that are certainly selected of an object, each with its own selections.
function fieldsSelectedOf(
  object: ObjectValue,
  sets: readonly Selection[],
  fragmentNamed: FragmentLookup,
  isRoot: boolean,
): { fields: Map<string, Selection[]>; hasFragments: boolean } {
  const [type, otherType] = stringsIn(object.property('__typename'));
  const fields = new Map<string, Selection[]>();
  let hasFragments = false;
  const pending = new Map(sets);
  for (const [set, source] of pending) {
    for (const node of set.selections) {
      if (isLocal(node) || isConditional(node)) continue;
      if (
        'name' in node &&
        (node.name.value === '__typename' || source.isInterpolated(...spanOf(node.name)))
      )
        continue;
      if (node.kind === 'Field') {
        if (node.selectionSet) addTo(fields, keyOf(node), [node.selectionSet, source]);
        else if (!fields.has(keyOf(node))) fields.set(keyOf(node), []);
        continue;
      }
      const fragment =
        node.kind === 'InlineFragment' ? { node, source } : fragmentNamed(node.name.value);
      const condition = fragment?.node.typeCondition?.name.value;
      hasFragments ||= !fragment || condition !== undefined;
      const applies =
        isRoot || condition === undefined || (condition === type?.value && !otherType);
      if (fragment && applies && !pending.has(fragment.node.selectionSet))
        pending.set(fragment.node.selectionSet, fragment.source);
    }
  }
  return { fields, hasFragments };
}
