// Questions about types and fields that graphql-js has no function for.
import type { GraphQLField, GraphQLNamedType, GraphQLSchema } from 'graphql';
import {
  getNamedType,
  isAbstractType,
  isInterfaceType,
  isObjectType,
  isRequiredArgument,
} from 'graphql/type/definition.js';
import type { TypeExtensions } from './schema.js';

export type ApiType = GraphQLNamedType;
export type ApiField = GraphQLField<unknown, unknown>;

const extensionsOf = (type: ApiType): TypeExtensions => type.extensions as TypeExtensions;

export const isOpen = (type: ApiType): boolean => extensionsOf(type).isOpen ?? false;

export const isDeprecated = (field: ApiField): boolean =>
  typeof field.deprecationReason === 'string';

export const needsArguments = (field: ApiField): boolean => field.args.some(isRequiredArgument);

export function fieldOf(type: ApiType | null | undefined, name: string): ApiField | undefined {
  return isObjectType(type) || isInterfaceType(type) ? type.getFields()[name] : undefined;
}

export const hasField = (type: ApiType | null | undefined, name: string): boolean =>
  fieldOf(type, name) !== undefined;

export function fieldsOf(type: ApiType | null | undefined): ApiField[] {
  return isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [];
}

/** The type of a field's value, inside any list. Nothing, if its definition could not be read. */
export function resultTypeOf(field: ApiField | undefined): ApiType | undefined {
  const type = getNamedType(field?.type);
  return type && !extensionsOf(type).isUnknown ? type : undefined;
}

/** The object types that a value of `type` can have, or else the type itself. */
export function objectTypesOf(schema: GraphQLSchema, type: ApiType): readonly ApiType[] {
  const types = isAbstractType(type) ? schema.getPossibleTypes(type) : [];
  return types.length > 0 ? types : [type];
}

export function rootNamesOf(schema: GraphQLSchema): string[] {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  return roots.flatMap((root) => root?.name ?? []);
}
