import type {
  ASTNode,
  DefinitionNode,
  EnumValueDefinitionNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
  TypeDefinitionNode,
  TypeExtensionNode,
  TypeNode,
} from 'graphql';
import { print } from 'graphql/language/printer.js';
import { DEFAULT_DEPRECATION_REASON } from 'graphql/type/directives.js';
import type { MemberDraft, Place, TypeDraft } from './drafts.js';
import type { SchemaPart, TypePart } from './merge.js';

type MemberNode = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode;
type Locator = (node: ASTNode) => Place;

const KINDS: Partial<Record<string, TypeDraft['kind']>> = {
  Object: 'object',
  Interface: 'interface',
  Union: 'union',
  Enum: 'enum',
  InputObject: 'input',
  Scalar: 'scalar',
};

export function partFromSdl(definitions: readonly DefinitionNode[], placeOf: Locator): SchemaPart {
  const operations = definitions.flatMap(
    (node) => ('operationTypes' in node && node.operationTypes) || [],
  );
  return {
    roots: Object.fromEntries(
      operations.map(({ operation, type }) => [operation, type.name.value]),
    ),
    listsRoots: definitions.some(({ kind }) => kind === 'SchemaDefinition'),
    types: definitions.flatMap((node) => {
      const kind = KINDS[node.kind.replace(/Type(?:Definition|Extension)$/, '')];
      return kind ? typeOf(node as TypeDefinitionNode, kind, placeOf) : [];
    }),
    directives: definitions
      .filter((node) => node.kind === 'DirectiveDefinition')
      .map((node) => ({
        name: node.name.value,
        arguments: node.arguments?.map((each) => memberOf(each, placeOf)),
        locations: node.locations.map(({ value }) => value),
        isRepeatable: node.repeatable,
        locate: () => placeOf(node.name),
      })),
  };
}

function typeOf(
  node: TypeDefinitionNode | TypeExtensionNode,
  kind: TypeDraft['kind'],
  placeOf: Locator,
): TypePart {
  const related =
    ('interfaces' in node && node.interfaces) || ('types' in node && node.types) || [];
  return {
    name: node.name.value,
    kind,
    isExtension: node.kind.endsWith('Extension'),
    related: related.map(({ name }) => name.value),
    get members() {
      const nodes = ('fields' in node && node.fields) || ('values' in node && node.values) || [];
      return nodes.map((each) => memberOf(each, placeOf));
    },
    locate: () => placeOf(node.name),
  };
}

function memberOf(node: MemberNode, placeOf: Locator): MemberDraft {
  const notice = node.directives?.find(({ name }) => name.value === 'deprecated');
  const reason = notice?.arguments?.find(({ name }) => name.value === 'reason')?.value;
  return {
    name: node.name.value,
    type: 'type' in node ? printType(node.type) : undefined,
    arguments: 'arguments' in node ? node.arguments?.map((each) => memberOf(each, placeOf)) : [],
    defaultValue:
      'defaultValue' in node ? node.defaultValue && print(node.defaultValue) : undefined,
    deprecationReason:
      reason?.kind === 'StringValue' ? reason.value : notice && DEFAULT_DEPRECATION_REASON,
    locate: () => placeOf(node.name),
  };
}

export function printType(type: TypeNode): string {
  if (type.kind === 'NamedType') return type.name.value;
  return type.kind === 'ListType' ? `[${printType(type.type)}]` : `${printType(type.type)}!`;
}
