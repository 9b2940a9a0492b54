import type { FieldNode, OperationDefinitionNode } from 'graphql';
import type { ApiSchema } from '../../api-schema/schema.js';
import { fieldOf, resultTypeOf, type ApiType } from '../../api-schema/types.js';
import { isLocal } from '../../documents/directives.js';
import type { GraphQLSource } from '../../documents/model.js';
import type { FileContext } from '../../syntax/types.js';
import {
  collectFields,
  type CollectedField,
  type CollectedFields,
} from '../fragments/collect-fields.js';
import { createFragmentLookup, type FragmentLookup } from '../fragments/lookup.js';
import { isNamespace } from './in-schema.js';
import { isErrorFieldName, isErrorTypeName, isStatusShape } from './names.js';

/** A field that runs a mutation: a root field, or one inside a namespace. */
export interface MutationField extends CollectedField {
  /** The keys under `data` at which its payload arrives. */
  readonly path: readonly string[];
  /** The payload's type, if the schema has the field. */
  readonly type: ApiType | undefined;
  /** What it selects of its payload. */
  readonly payload: CollectedFields;
}

export interface MutationFields {
  readonly fields: readonly MutationField[];
  /** False if a spread or a `${}` could not be followed, so that there may be more. */
  readonly isComplete: boolean;
}

// These keep the work linear where thousands of mutations spread one huge fragment.
const MAX_PAYLOAD_SELECTIONS = 500;
const MAX_NAMESPACE_DEPTH = 3;

const isMeta = ({ node }: CollectedField): boolean => node.name.value.startsWith('__');

/** The mutations that a source runs. */
export function mutationFieldsOf(
  context: FileContext,
  source: GraphQLSource,
  schema?: ApiSchema,
  fragmentNamed: FragmentLookup = createFragmentLookup(context, source),
): MutationFields {
  const roots = source.ast.definitions
    .filter(
      (node): node is OperationDefinitionNode =>
        'operation' in node && node.operation === 'mutation',
    )
    .map(
      (node) => [node.selectionSet, { source, isLocal: isLocal(node), spread: undefined }] as const,
    );
  const fields: MutationField[] = [];
  const seen = new Set<FieldNode>();
  let isComplete = true;

  const addAll = (group: CollectedFields, parent: ApiType | undefined, outer: string[]): void => {
    isComplete &&= group.isComplete;
    for (const field of group.fields) {
      const { alias, name, selectionSet } = field.node;
      if (isMeta(field) || seen.has(field.node)) continue;
      seen.add(field.node);
      const path = [...outer, (alias ?? name).value];
      const definition = fieldOf(parent, name.value);
      const type = resultTypeOf(definition);
      const sets = selectionSet ? [[selectionSet, field] as const] : [];
      const payload = collectFields(sets, source, fragmentNamed, MAX_PAYLOAD_SELECTIONS);
      const groupsMutations =
        definition && type ? isNamespace(definition, type) : looksLikeNamespace(field, payload);
      if (groupsMutations && outer.length < MAX_NAMESPACE_DEPTH) addAll(payload, type, path);
      else fields.push({ ...field, path, type, payload });
    }
  };
  if (roots.length > 0) {
    const root = schema?.getMutationType();
    addAll(collectFields(roots, source, fragmentNamed), root, []);
  }
  return { fields, isComplete };
}

const takesArguments = ({ node }: CollectedField): boolean => Boolean(node.arguments?.length);

// `library { lend(id: $id) { … } }`: the arguments stand a level down.
function looksLikeNamespace(field: CollectedField, { fields }: CollectedFields): boolean {
  const inner = fields.filter((each) => !isMeta(each));
  if (inner.length === 0 || !inner.every(takesArguments) || inner.some(selectsErrors)) return false;
  const hasOwnErrors = ({ node }: CollectedField): boolean =>
    subfieldsOf(node).some(isErrorFieldName);
  return !takesArguments(field) || inner.some(hasOwnErrors);
}

function subfieldsOf({ selectionSet }: FieldNode): string[] {
  return (selectionSet?.selections ?? []).flatMap((node) =>
    node.kind === 'Field' ? node.name.value : [],
  );
}

/** Whether a field of a payload holds errors, as far as a document alone tells. */
export function selectsErrors({ node }: CollectedField): boolean {
  if (isErrorFieldName(node.name.value)) return true;
  const subfields = subfieldsOf(node);
  return isStatusShape((name) => subfields.includes(name));
}

/** Whether fragments show that a payload is a union, which may report a failure by its type. */
export function selectsUnion({ inlineTypes, fragmentTypes }: CollectedFields): boolean {
  return inlineTypes.length > 0 || fragmentTypes.some(isErrorTypeName);
}

/** Whether a mutation returns a record itself, and no payload around it. */
export function selectsEntity({ fields }: CollectedFields): boolean {
  return fields.some(({ node }) => node.name.value === 'id');
}
