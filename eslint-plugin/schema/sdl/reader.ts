import type {
  DefinitionNode,
  DirectiveDefinitionNode,
  TypeDefinitionNode,
  TypeExtensionNode,
} from 'graphql';
import { spanOf, type GraphQLDocument } from '../../documents/model.js';
import { emptySchema, type Member, type Schema, type TypeKind } from '../model.js';
import { UNKNOWN_PROSE } from '../prose.js';
import { hasDirective, isGeneratedField, isGeneratedType, showsFederation } from './federation.js';
import { mayBeDescribed, readMember, type MemberNode } from './members.js';
import { readMutations } from './mutations.js';
import { nameOf, proseOf } from './strings.js';

type TypeNode = TypeDefinitionNode | TypeExtensionNode | DirectiveDefinitionNode;

const KINDS: Partial<Record<string, TypeKind>> = {
  ObjectType: 'object',
  InterfaceType: 'interface',
  InputObjectType: 'input',
  EnumType: 'enum',
  UnionType: 'union',
  ScalarType: 'scalar',
  Directive: 'directive',
};

/** Reads the documents of one file as parts of one schema. */
export function readSdl(documents: readonly GraphQLDocument[]): Schema {
  const schema = emptySchema();
  for (const document of documents) {
    let isFederated: boolean | undefined;
    for (const node of document.ast.definitions) {
      const kind = kindOf(node);
      if (!kind) continue;
      const type = node as TypeNode;
      isFederated ??= showsFederation(document.text);
      if (isGeneratedType(type.name.value, kind === 'directive', isFederated)) continue;
      readType(schema, document, type, kind);
    }
  }
  return schema.types.length > 0 ? { ...schema, ...readMutations(documents) } : schema;
}

function kindOf({ kind }: DefinitionNode): TypeKind | undefined {
  return KINDS[kind.replace(/(?:Definition|Extension)$/, '')];
}

function readType(schema: Schema, document: GraphQLDocument, node: TypeNode, kind: TypeKind): void {
  const description = 'description' in node ? node.description : undefined;
  const owner = {
    kind,
    name: nameOf(document, node.name),
    range: document.rangeOf(...spanOf(node.name)),
    description: description && proseOf(document, description),
    isPartial: node.kind.endsWith('Extension'),
  };
  schema.types.push(owner);
  const isExternalType = 'fields' in node && hasDirective(node, 'external');

  let previous: Member | undefined;
  const addMembers = (
    nodes: readonly MemberNode[] = [],
    memberKind: Member['kind'],
    isInExternal = isExternalType,
  ): void => {
    for (const member of nodes) {
      if (memberKind === 'field' && isGeneratedField(member.name.value)) continue;
      previous = mayBeDescribed(readMember(document, member, memberKind), previous);
      // Another subgraph owns an `@external` field, and describes it.
      const isExternal = isInExternal || hasDirective(member, 'external');
      const description = previous.description ?? (isExternal ? UNKNOWN_PROSE : undefined);
      schema.members.push({ ...previous, description, owner });
      if ('arguments' in member) addMembers(member.arguments, 'argument', isExternal);
    }
  };
  if ('fields' in node) addMembers(node.fields, kind === 'input' ? 'input field' : 'field');
  if ('values' in node) addMembers(node.values, 'enum value');
  if ('arguments' in node) addMembers(node.arguments, 'argument');
}
