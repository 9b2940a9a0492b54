import type {
  ArgumentNode,
  FieldNode,
  OperationDefinitionNode,
  SelectionSetNode,
  ValueNode,
} from 'graphql';
import { cached } from '../common/collections.js';
import type { GraphQLSource } from '../documents/model.js';
import { collectFields, type Placement } from '../project/fragments/collect-fields.js';
import { createFragmentLookup } from '../project/fragments/lookup.js';
import type { FileContext } from '../syntax/types.js';

/** A variable of a query, and what it does to the place of the result in a normalized cache. */
export interface QueryVariable {
  readonly isRequired: boolean;
  /**
   * - `key`: a list, or an object with no `id`, is stored under its value.
   * - `parent`: it only leads to an object with an `id`, which is stored by that.
   * - `none`: it is no argument, or `@connection` leaves it out of the key.
   */
  readonly role: 'key' | 'parent' | 'none';
}

const MAX_SELECTIONS = 5000;

/** The variables that a source's query declares; nothing if it has no query, or several. */
export function queryVariablesOf(
  context: FileContext,
  source: GraphQLSource,
): ReadonlyMap<string, QueryVariable> | undefined {
  const [query, other] = source.ast.definitions.filter(
    (node): node is OperationDefinitionNode => node.kind === 'OperationDefinition',
  );
  if (!query || other) return undefined;
  const fragmentNamed = createFragmentLookup(context, source);
  const roles = new Map<string, QueryVariable['role']>();
  const pending = new Map<SelectionSetNode, [Placement, FieldNode?]>([
    [query.selectionSet, [{ source, isLocal: false, spread: undefined }]],
  ]);
  const note = (field: FieldNode, role: QueryVariable['role']): void => {
    for (const name of keyArgumentsOf(field).flatMap(({ value }) => variablesIn(value))) {
      if (roles.get(name) !== 'key') roles.set(name, role);
    }
  };
  let allowance = MAX_SELECTIONS;
  for (const [set, [place, owner]] of pending) {
    const { fields } = collectFields([[set, place]], source, fragmentNamed, allowance);
    allowance -= fields.length;
    // Without a schema, a plural is the only sign of a list.
    const isEntity =
      owner &&
      !/[^su]s$|List$/.test(owner.name.value) &&
      fields.some(({ node }) => node.name.value === 'id');
    if (owner) note(owner, isEntity ? 'parent' : 'key');
    for (const field of fields) {
      if (field.node.selectionSet)
        cached(pending, field.node.selectionSet, (): [Placement, FieldNode] => [field, field.node]);
      else note(field.node, 'key');
    }
  }
  return new Map(
    (query.variableDefinitions ?? []).map(({ variable: { name }, type, defaultValue }) => [
      name.value,
      {
        isRequired: type.kind === 'NonNullType' && !defaultValue,
        role: roles.get(name.value) ?? 'none',
      },
    ]),
  );
}

function keyArgumentsOf({
  arguments: all = [],
  directives = [],
}: FieldNode): readonly ArgumentNode[] {
  const connection = directives.find(({ name }) => name.value === 'connection');
  if (!connection) return all;
  const filter = connection.arguments?.find(({ name }) => name.value === 'filter')?.value;
  const kept = filter?.kind === 'ListValue' ? filter.values : [];
  return all.filter(({ name }) =>
    kept.some((each) => each.kind === 'StringValue' && each.value === name.value),
  );
}

function variablesIn(value: ValueNode): string[] {
  if (value.kind === 'Variable') return [value.name.value];
  if (value.kind === 'ListValue') return value.values.flatMap(variablesIn);
  return value.kind === 'ObjectValue'
    ? value.fields.flatMap((field) => variablesIn(field.value))
    : [];
}
