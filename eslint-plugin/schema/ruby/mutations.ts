import { is, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { settingOf, type Body } from '../../ruby/bodies.js';
import type { Definition } from '../../ruby/definitions.js';
import { returnedBy } from '../../ruby/returns.js';
import { argumentsOf, isHash, keywordsOf, literalOf } from '../../ruby/syntax.js';
import type { Edit } from '../../syntax/types.js';
import type { Member, Mutation, Payload, SchemaType } from '../model.js';
import { camelize } from '../names.js';
import { typeOf } from './members.js';

export function readMutationField(tree: RubyTree, field: Definition, member: Member): Mutation {
  return {
    name: member.kind === 'field' ? member.name : undefined,
    isDeprecated: !!member.deprecation,
    nonNull: nullFalse(tree, field.pairs.get('null')?.value) ?? bangOf(tree, typeOf(field)),
  };
}

export function readMutationClass(tree: RubyTree, body: Body, type: SchemaType): Mutation {
  const isNamed = !!settingOf(body, 'graphql_name');
  const isMountable = !type.isPartial && body.methods.has('resolve');
  const typeCall = body.calls.findLast(({ name }) => name === 'type');
  const nullability =
    settingOf(body, 'null') ?? (typeCall && argumentsOf(typeCall).pairs.get('null')?.value);
  return {
    name: isNamed ? type.name : undefined,
    isDeprecated: !!settingOf(body, 'deprecation_reason'),
    unnamedClass: !isNamed && isMountable && type.name ? type.className : undefined,
    nonNull: nullFalse(tree, nullability),
  };
}

/** The hash literals that `resolve` returns. With a type of its own, their keys need not be its fields. */
export function readPayloads(tree: RubyTree, body: Body): Payload[] {
  const resolve = body.methods.get('resolve');
  if (!resolve || settingOf(body, 'type') || settingOf(body, 'payload_type')) return [];
  return returnedBy(resolve)
    .filter(isHash)
    .flatMap((hash) => {
      const { pairs, isOpen } = keywordsOf(hash.elements);
      if (isOpen) return [];
      return {
        kind: 'hash',
        range: tree.rangeOf(hash.location),
        fields: Array.from(pairs.keys(), camelize),
        addEmptyList: (field) => addEntry(tree, hash, `${field}: []`),
      };
    });
}

function addEntry(
  tree: RubyTree,
  hash: RubyNodeOf<'HashNode' | 'KeywordHashNode'>,
  entry: string,
): Edit {
  const last = hash.elements.at(-1);
  if (!last) return { range: tree.rangeOf(hash.location), text: `{ ${entry} }` };
  const [start, end] = tree.rangeOf(last.location);
  const before = tree.text.slice(tree.rangeOf(hash.location)[0], start);
  const indent = before.slice(before.lastIndexOf('\n') + 1);
  // After a heredoc's opening, the next line is the heredoc's.
  const isOnOwnLine =
    before.includes('\n') && !indent.trim() && !tree.text.slice(start, end).includes('<<');
  const separator = isOnOwnLine ? (before.includes('\r\n') ? '\r\n' : '\n') + indent : ' ';
  return { range: [end, end], text: `,${separator}${entry}` };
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
