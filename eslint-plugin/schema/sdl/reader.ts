import type {
  DefinitionNode,
  DirectiveDefinitionNode,
  TypeDefinitionNode,
  TypeExtensionNode,
} from 'graphql';
import { spanOf, type GraphQLDocument } from '../../documents/model.js';
import { emptySchema, type Member, type Schema, type TypeKind } from '../model.js';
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
    for (const node of document.ast.definitions) {
      const kind = kindOf(node);
      if (kind) readType(schema, document, node as TypeNode, kind);
    }
  }
  return schema.types.length > 0 ? { ...schema, ...readMutations(documents) } : schema;
}

function kindOf({ kind }: DefinitionNode): TypeKind | undefined {
  return KINDS[kind.replace(/(?:Definition|Extension)$/, '')];
}

function readType(schema: Schema, document: GraphQLDocument, node: TypeNode, kind: TypeKind): void {
  const description = 'description' in node ? node.description : undefined;
  schema.types.push({
    kind,
    name: nameOf(document, node.name),
    range: document.rangeOf(...spanOf(node.name)),
    description: description && proseOf(document, description),
    isPartial: node.kind.endsWith('Extension'),
  });

  let previous: Member | undefined;
  const addMembers = (nodes: readonly MemberNode[] = [], memberKind: Member['kind']): void => {
    for (const member of nodes) {
      previous = mayBeDescribed(readMember(document, member, memberKind), previous);
      schema.members.push(previous);
      if ('arguments' in member) addMembers(member.arguments, 'argument');
    }
  };
  if ('fields' in node) addMembers(node.fields, kind === 'input' ? 'input field' : 'field');
  if ('values' in node) addMembers(node.values, 'enum value');
  if ('arguments' in node) addMembers(node.arguments, 'argument');
}
