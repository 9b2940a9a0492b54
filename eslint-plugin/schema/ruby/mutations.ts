import type { Definition } from '../../graphql-ruby/member-calls.js';
import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { assignsName, type IndexedClass } from '../../project/ruby-servers/indexed-classes.js';
import { settingOf, type Body } from '../../ruby/bodies.js';
import { argumentsOf, literalOf } from '../../ruby/syntax.js';
import type { Member, Mutation, SchemaType } from '../model.js';
import { typeOf } from './members.js';

export function readMutationField(tree: RubyTree, field: Definition, member: Member): Mutation {
  return {
    name: member.kind === 'field' ? member.name : undefined,
    isDeprecated: !!member.deprecation,
    nonNull: nullFalse(tree, field.pairs.get('null')?.value) ?? bangOf(tree, typeOf(field)),
  };
}

export function readMutationClass(
  tree: RubyTree,
  body: Body,
  type: SchemaType,
  indexed: IndexedClass | undefined,
): Mutation {
  const isNamed = !!settingOf(body, 'graphql_name');
  const isUnnamed = !isNamed && !(indexed && assignsName(indexed));
  const typeCall = body.calls.findLast(({ name }) => name === 'type');
  const nullability =
    settingOf(body, 'null') ?? (typeCall && argumentsOf(typeCall).pairs.get('null')?.value);
  return {
    name: isNamed ? type.name : undefined,
    isDeprecated: !!settingOf(body, 'deprecation_reason'),
    unnamedClass:
      isUnnamed && body.methods.has('resolve') && type.name && !type.isPartial
        ? type.className
        : undefined,
    nonNull: nullFalse(tree, nullability),
  };
}

function nullFalse(tree: RubyTree, node: RubyNode | undefined): Mutation['nonNull'] {
  if (!is(node, 'FalseNode')) return undefined;
  const range = tree.rangeOf(node.location);
  return { range, undo: { range, text: 'true' } };
}

// A type given by name, as in `'Types::IssueType!'`.
function bangOf(tree: RubyTree, node: RubyNode | undefined): Mutation['nonNull'] {
  if (!is(node, 'StringNode') || !literalOf(node)?.endsWith('!')) return undefined;
  const range = tree.rangeOf(node.contentLoc);
  return { range, undo: { range: [range[1] - 1, range[1]], text: '' } };
}
