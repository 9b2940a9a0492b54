import type {
  IntrospectionEnumValue,
  IntrospectionField,
  IntrospectionInputValue,
  IntrospectionSchema,
  IntrospectionType,
  IntrospectionTypeRef,
} from 'graphql';
import { assertName } from 'graphql/type/assertName.js';
import { DEFAULT_DEPRECATION_REASON } from 'graphql/type/directives.js';
import type { MemberDraft, Place } from './drafts.js';
import type { SchemaPart, TypePart } from './merge.js';

interface IntrospectionResult {
  readonly data?: IntrospectionResult | null;
  readonly __schema?: IntrospectionSchema;
}

type Member =
  | Partial<IntrospectionField & Omit<IntrospectionInputValue, 'type'>>
  | IntrospectionInputValue
  | IntrospectionEnumValue;
type Locator = () => Place;

/** Reads an introspection result, with or without the response's `data` around it. */
export function partFromJson(text: string, path: string): SchemaPart {
  const result = JSON.parse(text) as IntrospectionResult | null;
  const schema = (result?.data ?? result)?.__schema;
  if (!schema) throw new Error('it is JSON without "__schema", so not an introspection result');
  try {
    return fromIntrospection(schema, () => ({ path }));
  } catch (cause) {
    throw new Error('it is an incomplete introspection result; dump it with the full query', {
      cause,
    });
  }
}

function fromIntrospection(schema: IntrospectionSchema, locate: Locator): SchemaPart {
  return {
    roots: {
      query: schema.queryType?.name,
      mutation: schema.mutationType?.name,
      subscription: schema.subscriptionType?.name,
    },
    listsRoots: true,
    types: schema.types.flatMap((type) => partsOf(type, locate)),
    directives: (schema.directives ?? []).map((directive) => ({
      ...memberOf(directive, locate),
      locations: directive.locations ?? [],
      isRepeatable: directive.isRepeatable ?? false,
    })),
  };
}

function partsOf(type: IntrospectionType, locate: Locator): TypePart[] {
  const part = (
    kind: TypePart['kind'],
    members: readonly Member[],
    related: readonly { name: string }[] = [],
  ): TypePart => ({
    name: assertName(type.name),
    kind,
    members: members.map((each) => memberOf(each, locate)),
    related: related.map(({ name }) => assertName(name)),
    locate,
  });
  switch (type.kind) {
    case 'OBJECT':
      return [part('object', type.fields, type.interfaces ?? [])];
    case 'INTERFACE':
      // A dump may say who implements it on either side.
      return [
        part('interface', type.fields, type.interfaces ?? []),
        ...type.possibleTypes.map(({ name }): TypePart => ({
          ...part('object', [], [type]),
          name: assertName(name),
          isExtension: true,
        })),
      ];
    case 'UNION':
      return [part('union', [], type.possibleTypes)];
    case 'ENUM':
      return [part('enum', type.enumValues ?? [])];
    case 'INPUT_OBJECT':
      return [part('input', type.inputFields ?? [])];
    default:
      return [part('scalar', [])];
  }
}

function memberOf(member: Member, locate: Locator): MemberDraft {
  return {
    name: assertName(member.name as string),
    type: 'type' in member && member.type ? printType(member.type) : undefined,
    arguments: 'args' in member ? member.args?.map((each) => memberOf(each, locate)) : [],
    defaultValue: ('defaultValue' in member && member.defaultValue) || undefined,
    deprecationReason: member.isDeprecated
      ? (member.deprecationReason ?? DEFAULT_DEPRECATION_REASON)
      : undefined,
    locate,
  };
}

function printType(type: IntrospectionTypeRef): string {
  if (type.kind === 'LIST') return `[${printType(type.ofType)}]`;
  return type.kind === 'NON_NULL'
    ? `${printType(type.ofType).replace(/!$/, '')}!`
    : assertName(type.name);
}
