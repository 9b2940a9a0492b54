import { isAbstractType, isLeafType, isObjectType } from 'graphql/type/definition.js';
import type { ApiSchema } from '../api-schema/schema.js';
import {
  fieldOf,
  hasField,
  needsArguments,
  objectTypesOf,
  resultTypeOf,
  rootNamesOf,
  type ApiType,
} from '../api-schema/types.js';
import { isLocal } from '../documents/directives.js';
import { isPlainString } from '../documents/index.js';
import { spanOf } from '../documents/model.js';
import { apolloSetupOf } from '../project/cache-policies/index.js';
import { isTestFile } from '../project/ownership/index.js';
import type { FileContext } from '../syntax/types.js';
import { fieldsIn, type Scope, type SelectedField } from './fields.js';
import { usesRelay } from './relay.js';

/** A selection of an object that lacks the fields by which a cache would identify it. */
export interface Unidentified extends Pick<SelectedField, 'scope' | 'selectionSet' | 'range'> {
  readonly type: ApiType;
  readonly missing: readonly string[];
  /** Whether adding them by name gives a valid document. */
  readonly canAdd: boolean;
}

/** Whether a document may be read through Apollo's cache, or one like it. */
export function mayBeCached(context: FileContext, { document }: Scope): boolean {
  // Relay's compiler adds what its store needs.
  return !isPlainString(context, document) && !usesRelay(context) && !isTestFile(context);
}

export function unidentifiedIn(context: FileContext): Unidentified[] {
  return fieldsIn(context).flatMap((field) => {
    const { scope, type } = field;
    const { schema } = scope;
    if (!schema || !type || !mayBeCached(context, scope)) return [];
    return partsOf(context, field, schema, type).flatMap((part): Unidentified[] => {
      const selects = (name: string): boolean =>
        [name, { key: name }].some(
          (step) => field.selects({ path: [step], onType: part.type.name }) !== 'no',
        );
      const missing = identifyingFieldsOf(context, schema, part.type).filter(
        (name) => !selects(name),
      );
      if (missing.length === 0 || selectsOtherFields(part)) return [];
      const canAdd = missing.every((name) => isPlainField(schema, type, part.type, name));
      return [{ ...part, scope, missing, canAdd }];
    });
  });
}

// A union has no `id` of its own, so each member's inline fragment must select one.
function partsOf(
  context: FileContext,
  { selectionSet, range, scope: { document } }: SelectedField,
  schema: ApiSchema,
  type: ApiType,
): Pick<Unidentified, 'type' | 'selectionSet' | 'range'>[] {
  const members = selectionSet.selections.flatMap((node) => {
    if (node.kind !== 'InlineFragment' || !node.typeCondition || isLocal(node)) return [];
    const member = schema.getCompositeType(node.typeCondition.name.value);
    if (!isObjectType(member)) return [];
    const at = document.rangeOf(...spanOf(node.typeCondition));
    return { type: member, selectionSet: node.selectionSet, range: at };
  });
  const whole = { type, selectionSet, range };
  if (!isAbstractType(type)) return [whole];
  const hasOwnId = identifyingFieldsOf(context, schema, type).length > 0;
  const hasOnlyMembers = selectionSet.selections.every(
    (node) => node.kind !== 'Field' || node.name.value === '__typename',
  );
  return hasOwnId && !hasOnlyMembers ? [whole] : members;
}

// The schema is then out of date, and this may be another type by now.
function selectsOtherFields({
  type,
  selectionSet,
}: Pick<Unidentified, 'type' | 'selectionSet'>): boolean {
  return selectionSet.selections.some(
    (node) =>
      node.kind === 'Field' &&
      !isLocal(node) &&
      !node.name.value.startsWith('__') &&
      !hasField(type, node.name.value),
  );
}

function identifyingFieldsOf(context: FileContext, schema: ApiSchema, type: ApiType): string[] {
  const { keyFieldsOf } = apolloSetupOf(context);
  const keyFields = keyFieldsOf(type.name);
  if (keyFields)
    return keyFields === 'unknown' ? [] : keyFields.filter((name) => hasField(type, name));
  if (rootNamesOf(schema).includes(type.name)) return [];
  const id = fieldOf(type, 'id') ?? fieldOf(type, '_id');
  return id && !needsArguments(id) ? [id.name] : [];
}

// Fields that share a key must have one type, even on different members of a union.
function isPlainField(schema: ApiSchema, whole: ApiType, part: ApiType, name: string): boolean {
  const field = fieldOf(part, name);
  if (!field || needsArguments(field) || !isLeafType(resultTypeOf(field))) return false;
  return objectTypesOf(schema, whole).every(
    (member) =>
      whole === part || String((fieldOf(member, name) ?? field).type) === String(field.type),
  );
}
