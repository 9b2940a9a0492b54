import type {
  EnumValueDefinitionNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  TypeNode,
} from 'graphql';
import { spanOf, type GraphQLDocument } from '../../documents/model.js';
import type { Deprecation, Member } from '../model.js';
import { UNKNOWN_PROSE } from '../prose.js';
import { nameOf, proseOf } from './strings.js';

export type MemberNode = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode;

export function readMember(
  document: GraphQLDocument,
  node: MemberNode,
  kind: Member['kind'],
): Member {
  const name = nameOf(document, node.name);
  return {
    kind,
    name,
    range: name?.range ?? document.rangeOf(...spanOf(node.name)),
    description: node.description && proseOf(document, node.description),
    type: 'type' in node ? namedTypeOf(node.type).name.value : undefined,
    deprecation: deprecationOf(document, node),
  };
}

/** A `${}` in the place of an enum value may hold any number of values, or a description. */
export function mayBeDescribed(member: Member, previous: Member | undefined): Member {
  const isBesideInterpolation = !member.name || (previous?.kind === 'enum value' && !previous.name);
  return isBesideInterpolation && !member.description
    ? { ...member, description: UNKNOWN_PROSE }
    : member;
}

export function namedTypeOf(type: TypeNode): NamedTypeNode {
  return 'type' in type ? namedTypeOf(type.type) : type;
}

export function deprecationOf(
  document: GraphQLDocument,
  { directives }: MemberNode,
): Deprecation | undefined {
  const directive = directives?.find(({ name }) => name.value === 'deprecated');
  if (!directive) return undefined;
  const [start, end] = spanOf(directive);
  const value = directive.arguments?.find(({ name }) => name.value === 'reason')?.value;
  const computed = document.isInterpolated(start, end) ? UNKNOWN_PROSE : undefined;
  return {
    range: document.rangeOf(start, spanOf(directive.name)[1]),
    reason: value?.kind === 'StringValue' ? proseOf(document, value) : computed,
    lacksMilestone: false,
  };
}
