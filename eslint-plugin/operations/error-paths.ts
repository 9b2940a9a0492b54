import type { ApiSchema } from '../api-schema/schema.js';
import { isDeprecated, objectTypesOf } from '../api-schema/types.js';
import type { GraphQLSource } from '../documents/model.js';
import { errorFieldsOf, errorMembersOf } from '../project/error-convention/in-schema.js';
import { errorConventionOf, givenErrorFields } from '../project/error-convention/index.js';
import {
  mutationFieldsOf,
  selectsEntity,
  selectsErrors,
  selectsUnion,
  type MutationField,
} from '../project/error-convention/mutation-fields.js';
import { isErrorTypeName } from '../project/error-convention/names.js';
import { schemaOf } from '../project/schemas/index.js';
import type { FileContext } from '../syntax/types.js';
import { keyOf } from './selections.js';

/** A place in a mutation's `data` that tells whether it was refused. */
export interface ErrorPath {
  /** Keys of the response, such as `['library', 'lend', 'errors']`. */
  readonly path: readonly string[];
  /** False where the payload has the field, and the document leaves it out. */
  readonly isSelected: boolean;
  /** Set where the payload is a result union. The path then ends in `__typename`. */
  readonly isUnion?: true;
}

/**
 * Where the mutations of a document report their errors. None, for an API that reports them at the
 * top level; nothing, if the document cannot be followed. `option` is the rule's `fields`.
 */
export function errorPathsOf(
  context: FileContext,
  source: GraphQLSource,
  option?: readonly string[],
): ErrorPath[] | undefined {
  const schema = schemaOf(context, source);
  const { fields, isComplete } = mutationFieldsOf(context, source, schema);
  if (!isComplete) return undefined;
  const given = givenErrorFields(context, option);
  return fields.flatMap((mutation): ErrorPath[] => {
    const { node, isLocal, path, payload } = mutation;
    if (isLocal || !node.selectionSet || given?.length === 0) return [];
    const { names, isUnion } =
      (schema && inSchema(schema, mutation, given)) ?? inDocument(context, source, mutation, given);
    const selected = payload.fields.filter((field) => names.includes(field.node.name.value));
    const keys = selected.length > 0 ? selected.map((field) => keyOf(field.node)) : names;
    return [
      ...[...new Set(keys)].map((key) => ({
        path: [...path, key],
        isSelected: selected.length > 0 || !payload.isComplete,
      })),
      ...(isUnion ? [{ path: [...path, '__typename'], isSelected: true, isUnion }] : []),
    ];
  });
}

interface Errors {
  readonly names: readonly string[];
  readonly isUnion: boolean;
}

function inSchema(
  schema: ApiSchema,
  { type, payload }: MutationField,
  given: readonly string[] | undefined,
): Errors | undefined {
  if (!type) return undefined;
  const isSelected = (name: string): boolean =>
    payload.fields.some(({ node }) => node.name.value === name);
  const names = objectTypesOf(schema, type)
    .flatMap((member) => errorFieldsOf(schema, member, given))
    .filter((field) => !isDeprecated(field) || isSelected(field.name))
    .map(({ name }) => name);
  return { names, isUnion: !given && errorMembersOf(schema, type).length > 0 };
}

function inDocument(
  context: FileContext,
  document: GraphQLSource,
  { payload }: MutationField,
  given: readonly string[] | undefined,
): Errors {
  if (given) return { names: given, isUnion: false };
  const isUnion = [...payload.inlineTypes, ...payload.fragmentTypes].some(isErrorTypeName);
  const selected = payload.fields.filter(selectsErrors).map(({ node }) => node.name.value);
  const isRecord = selectsEntity(payload) && !selectsUnion(payload);
  if (selected.length > 0 && !isRecord) return { names: selected, isUnion };

  const { fields, source } = errorConventionOf(context, undefined, document);
  // Beside an `id`, `errors` may be the record's own data, unless the API has them everywhere.
  if (selected.length > 0)
    return { names: selected.filter((name) => fields.includes(name)), isUnion };
  const hasThem = source === 'assumed' ? !payload.isComplete : !selectsUnion(payload);
  return { names: hasThem && !isRecord ? fields : [], isUnion };
}
