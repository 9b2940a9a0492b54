import type { IntrospectionField, IntrospectionSchema, IntrospectionTypeRef } from 'graphql';
import { builtInTypes, createType, type ApiField, type ApiSchema, type ApiType } from './model.js';

interface IntrospectionResult {
  readonly data?: IntrospectionResult | null;
  readonly __schema?: IntrospectionSchema;
}

const KINDS: Partial<Record<string, ApiType['kind']>> = {
  OBJECT: 'object',
  INTERFACE: 'abstract',
  UNION: 'abstract',
};

/** Reads an introspection result, with or without the response's `data` around it. */
export function schemaFromJson(text: string): ApiSchema {
  const result = JSON.parse(text) as IntrospectionResult | null;
  const schema = (result?.data ?? result)?.__schema;
  if (!schema) throw new Error('it is JSON without "__schema", so not an introspection result');
  try {
    return fromIntrospection(schema);
  } catch (cause) {
    throw new Error('it is an incomplete introspection result; dump it with the full query', {
      cause,
    });
  }
}

function fromIntrospection(schema: IntrospectionSchema): ApiSchema {
  const types = builtInTypes();
  for (const given of schema.types) {
    const type = createType(given.name, KINDS[given.kind] ?? 'leaf');
    types.set(type.name, type);
    if (given.kind === 'OBJECT' || given.kind === 'INTERFACE') {
      for (const field of given.fields) type.fields.set(field.name, fieldOf(field));
    }
    if (given.kind === 'UNION' || given.kind === 'INTERFACE') {
      for (const { name } of given.possibleTypes) type.members.add(name);
    }
  }
  const roots = {
    query: schema.queryType?.name,
    mutation: schema.mutationType?.name,
    subscription: schema.subscriptionType?.name,
  };
  return { roots, types };
}

function fieldOf(field: IntrospectionField): ApiField {
  return {
    name: field.name,
    type: printType(field.type),
    isDeprecated: field.isDeprecated,
    arguments: field.args.map(({ name, type, defaultValue }) => ({
      name,
      type: printType(type),
      hasDefault: typeof defaultValue === 'string',
    })),
  };
}

function printType(type: IntrospectionTypeRef): string {
  if (type.kind === 'LIST') return `[${printType(type.ofType)}]`;
  return type.kind === 'NON_NULL' ? `${printType(type.ofType)}!` : type.name;
}
