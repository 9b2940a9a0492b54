import { getNamedType, isAbstractType, isObjectType } from 'graphql/type/definition.js';
import type { ApiSchema } from '../../api-schema/schema.js';
import {
  fieldOf,
  fieldsOf,
  hasField,
  isDeprecated,
  isOpen,
  objectTypesOf,
  resultTypeOf,
  type ApiField,
  type ApiType,
} from '../../api-schema/types.js';
import { memoize } from '../../common/memoize.js';
import { isErrorFieldName, isErrorTypeName, isStatusShape } from './names.js';

/** Whether a field of the mutation root only groups mutations, as `library: LibraryMutations` does. */
export function isNamespace(field: ApiField, type: ApiType): boolean {
  if (hasField(type, 'id')) return false;
  const inner = fieldsOf(type);
  const takesArguments = ({ args }: ApiField): boolean => args.length > 0;
  if (inner.some(({ name }) => isErrorFieldName(name))) return false;
  if (/Mutations$|Namespace$/.test(type.name)) return true;
  if (/(?:Mutation|Ops|Operations)$/.test(type.name)) {
    return !takesArguments(field) || inner.some(takesArguments);
  }
  return !takesArguments(field) && inner.length > 0 && inner.every(takesArguments);
}

const typesReturnedByOthers = memoize((schema: ApiSchema): ReadonlySet<string> => {
  const ofMutations = new Set(mutationsOf(schema));
  const others = schema
    .getCompositeTypes()
    .flatMap(fieldsOf)
    .filter((field) => !ofMutations.has(field));
  return new Set(others.map(({ type }) => getNamedType(type).name));
});

/**
 * Whether a type is a record of the application, whose `errors` are its own data. That takes two of
 * three signs: it has an ID, it is not named as a payload, and other fields than mutations return it.
 */
export function isEntity(schema: ApiSchema, type: ApiType): boolean {
  const hasId = hasField(type, 'id');
  const isNamedAsRecord = !/(?:Payload|Result|Response|Output)$/.test(type.name);
  return hasId === isNamedAsRecord ? hasId : typesReturnedByOthers(schema).has(type.name);
}

/** The fields in which a payload reports a failure. `names` replaces the judgment by name and type. */
export function errorFieldsOf(
  schema: ApiSchema,
  payload: ApiType,
  names?: readonly string[],
): ApiField[] {
  const fields = names
    ? names.flatMap((name) => fieldOf(payload, name) ?? [])
    : fieldsOf(payload).filter(holdsErrors);
  return fields.length > 0 && !isEntity(schema, payload) ? fields : [];
}

function holdsErrors(field: ApiField): boolean {
  if (isErrorFieldName(field.name)) return !/^(?:Int|Float|Boolean)\b/.test(String(field.type));
  const type = resultTypeOf(field);
  if (!type || hasField(type, 'id')) return false;
  return isErrorTypeName(type.name) || isStatusShape((name) => hasField(type, name));
}

/** The members of a result union that stand for a failure. */
export function errorMembersOf(schema: ApiSchema, result: ApiType): ApiType[] {
  if (!isAbstractType(result)) return [];
  const implementsError = (member: ApiType): boolean =>
    ['Error', 'UserError', 'BaseError', 'ErrorResult', 'Problem'].some((name) => {
      const base = schema.getCompositeType(name);
      return isAbstractType(base) && isObjectType(member) && schema.isSubType(base, member);
    });
  const members = objectTypesOf(schema, result);
  const errors = members.filter(
    (member) => isErrorTypeName(member.name) || implementsError(member),
  );
  return errors.length < members.length ? errors : [];
}

/** Every mutation, those in namespaces included. */
function mutationsOf(schema: ApiSchema): ApiField[] {
  const groups = new Set<ApiType | undefined>([schema.getMutationType()]);
  const mutations: ApiField[] = [];
  for (const group of groups) {
    for (const field of fieldsOf(group)) {
      const type = resultTypeOf(field);
      if (type && isNamespace(field, type)) groups.add(type);
      else mutations.push(field);
    }
  }
  return mutations;
}

/** How one mutation reports a failure: in these fields, or else perhaps by its result's type. */
export interface ErrorStyle {
  readonly mutation: string;
  readonly fields: readonly string[];
  readonly isUnion: boolean;
}

export const errorStylesInSchema = memoize((schema: ApiSchema): readonly ErrorStyle[] =>
  mutationsOf(schema).flatMap((field) => {
    const type = resultTypeOf(field);
    if (!type) return [];
    const isUnion = errorMembersOf(schema, type).length > 0;
    const fields = (isUnion ? [] : objectTypesOf(schema, type))
      .flatMap((member) => errorFieldsOf(schema, member))
      .filter((field) => !isDeprecated(field))
      .map(({ name }) => name);
    if (isOpen(type) && fields.length === 0) return [];
    return { mutation: field.name, fields, isUnion };
  }),
);
