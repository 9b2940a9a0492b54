import { cached } from '../../syntax/collections.js';
import {
  objectTypesOf,
  resultTypeOf,
  type ApiField,
  type ApiSchema,
  type ApiType,
} from '../api-schema/model.js';
import { isErrorFieldName, isErrorTypeName, isStatusShape } from './names.js';

/** Whether a field of the mutation root only groups mutations, as `library: LibraryMutations` does. */
export function isNamespace(field: ApiField, type: ApiType): boolean {
  if (type.fields.has('id')) return false;
  const inner = [...type.fields.values()];
  const takesArguments = ({ arguments: all }: ApiField): boolean => all.length > 0;
  if (inner.some(({ name }) => isErrorFieldName(name))) return false;
  if (/Mutations$|Namespace$/.test(type.name)) return true;
  if (/(?:Mutation|Ops|Operations)$/.test(type.name)) {
    return !takesArguments(field) || inner.some(takesArguments);
  }
  return !takesArguments(field) && inner.length > 0 && inner.every(takesArguments);
}

const queriedBySchema = new WeakMap<ApiSchema, ReadonlySet<string>>();

function isReturnedByOthers(schema: ApiSchema, type: ApiType): boolean {
  return cached(queriedBySchema, schema, () => {
    const ofMutations = new Set(mutationsOf(schema));
    const names = new Set<string>();
    for (const { fields } of schema.types.values()) {
      for (const field of fields.values()) {
        if (!ofMutations.has(field)) names.add(field.type.replace(/[[\]!]/g, ''));
      }
    }
    return names;
  }).has(type.name);
}

/**
 * Whether a type is a record of the application, whose `errors` are its own data. That takes two of
 * three signs: it has an ID, it is not named as a payload, and other fields than mutations return it.
 */
export function isEntity(schema: ApiSchema, type: ApiType): boolean {
  const hasId = type.fields.has('id');
  const isNamedAsRecord = !/(?:Payload|Result|Response|Output)$/.test(type.name);
  return hasId === isNamedAsRecord ? hasId : isReturnedByOthers(schema, type);
}

/** The fields in which a payload reports a failure. `names` replaces the judgment by name and type. */
export function errorFieldsOf(
  schema: ApiSchema,
  payload: ApiType,
  names?: readonly string[],
): ApiField[] {
  const fields = names
    ? names.flatMap((name) => payload.fields.get(name) ?? [])
    : [...payload.fields.values()].filter((field) => holdsErrors(schema, field));
  return fields.length > 0 && !isEntity(schema, payload) ? fields : [];
}

function holdsErrors(schema: ApiSchema, field: ApiField): boolean {
  if (isErrorFieldName(field.name)) return !/^(?:Int|Float|Boolean)\b/.test(field.type);
  const type = resultTypeOf(schema, field);
  if (!type || type.fields.has('id')) return false;
  return isErrorTypeName(type.name) || isStatusShape((name) => type.fields.has(name));
}

/** The members of a result union that stand for a failure. */
export function errorMembersOf(schema: ApiSchema, result: ApiType): ApiType[] {
  if (result.kind !== 'abstract') return [];
  const implementsError = ({ name }: ApiType): boolean =>
    ['Error', 'UserError', 'BaseError', 'ErrorResult', 'Problem'].some((base) =>
      schema.types.get(base)?.members.has(name),
    );
  const members = objectTypesOf(schema, result);
  const errors = members.filter(
    (member) => isErrorTypeName(member.name) || implementsError(member),
  );
  return errors.length < members.length ? errors : [];
}

/** Every mutation, those in namespaces included. */
function mutationsOf(schema: ApiSchema): ApiField[] {
  const groups = new Set([schema.types.get(schema.roots.mutation ?? '')]);
  const mutations: ApiField[] = [];
  for (const group of groups) {
    for (const field of group?.fields.values() ?? []) {
      const type = resultTypeOf(schema, field);
      if (type && isNamespace(field, type)) groups.add(type);
      else mutations.push(field);
    }
  }
  return mutations;
}

/** How one mutation reports a failure: in these fields, or else perhaps by its result's type. */
export interface Habit {
  readonly mutation: string;
  readonly fields: readonly string[];
  readonly isUnion: boolean;
}

const habitsBySchema = new WeakMap<ApiSchema, Habit[]>();

export function habitsInSchema(schema: ApiSchema): readonly Habit[] {
  return cached(habitsBySchema, schema, () =>
    mutationsOf(schema).flatMap((field) => {
      const type = resultTypeOf(schema, field);
      if (!type) return [];
      const isUnion = errorMembersOf(schema, type).length > 0;
      const fields = (isUnion ? [] : objectTypesOf(schema, type))
        .flatMap((member) => errorFieldsOf(schema, member))
        .filter(({ isDeprecated }) => !isDeprecated)
        .map(({ name }) => name);
      if (type.isOpen && fields.length === 0) return [];
      return { mutation: field.name, fields, isUnion };
    }),
  );
}
