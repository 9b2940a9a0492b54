import type { DocumentNode, FieldDefinitionNode, OperationTypeNode, TypeNode } from 'graphql';
import { cached } from '../../syntax/collections.js';
import {
  builtInTypes,
  createType,
  type ApiField,
  type ApiSchema,
  type ApiType,
  type DraftType,
} from './model.js';

/**
 * Reads definitions and extensions in any order. Unlike graphql-js's `buildSchema`, it accepts the
 * undeclared directives and types of a federated or partial schema.
 */
export function schemaFromSdl(
  document: DocumentNode,
  extended: readonly ApiSchema[] = [],
): ApiSchema {
  const types = builtInTypes();
  const roots = { query: 'Query', mutation: 'Mutation' } as Record<OperationTypeNode, string>;
  // Tools that merge SDL add a `Mutation` that `schema` leaves out. A `Subscription` is then a record.
  if (!document.definitions.some(({ kind }) => kind === 'SchemaDefinition')) {
    roots.subscription = 'Subscription';
  }
  for (const schema of extended) {
    Object.assign(roots, schema.roots);
    for (const [name, type] of schema.types) {
      const fields = new Map(Array.from(type.fields.values(), (field) => [field.name, field]));
      types.set(name, { ...type, fields, members: new Set(type.members) });
    }
  }
  const typeNamed = (name: string, kind: ApiType['kind']): DraftType =>
    cached(types, name, () => createType(name, kind));

  for (const node of document.definitions) {
    switch (node.kind) {
      case 'SchemaDefinition':
      case 'SchemaExtension':
        for (const { operation, type } of node.operationTypes ?? [])
          roots[operation] = type.name.value;
        break;
      case 'ObjectTypeDefinition':
      case 'ObjectTypeExtension':
        addFields(typeNamed(node.name.value, 'object'), node.fields);
        for (const { name } of node.interfaces ?? []) {
          typeNamed(name.value, 'abstract').members.add(node.name.value);
        }
        break;
      case 'InterfaceTypeDefinition':
      case 'InterfaceTypeExtension':
        addFields(typeNamed(node.name.value, 'abstract'), node.fields);
        break;
      case 'UnionTypeDefinition':
      case 'UnionTypeExtension':
        for (const { name } of node.types ?? []) {
          typeNamed(node.name.value, 'abstract').members.add(name.value);
        }
        break;
      case 'ScalarTypeDefinition':
      case 'EnumTypeDefinition':
        typeNamed(node.name.value, 'leaf');
        break;
    }
  }
  return { roots, types };
}

function addFields(type: DraftType, nodes: readonly FieldDefinitionNode[] = []): void {
  for (const node of nodes) type.fields.set(node.name.value, fieldOf(node));
}

function fieldOf(node: FieldDefinitionNode): ApiField {
  return {
    name: node.name.value,
    type: printType(node.type),
    isDeprecated: node.directives?.some(({ name }) => name.value === 'deprecated') ?? false,
    arguments: (node.arguments ?? []).map(({ name, type, defaultValue }) => ({
      name: name.value,
      type: printType(type),
      hasDefault: defaultValue !== undefined,
    })),
  };
}

export function printType(type: TypeNode): string {
  if (type.kind === 'NamedType') return type.name.value;
  return type.kind === 'ListType' ? `[${printType(type.type)}]` : `${printType(type.type)}!`;
}
