// Members that no plain call of `field`, `argument` or `value` spells out.
import {
  deprecationOf,
  descriptionOf,
  resolverOf,
  typeOfMember,
} from '../../graphql-ruby/fields.js';
import { GEM_FILE } from '../../graphql-ruby/gem.js';
import type { Member as IndexedMember } from '../../graphql-ruby/member.js';
import { ownMembersOf } from '../../graphql-ruby/members.js';
import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { isFullyRead, type IndexedClass } from '../../project/ruby-servers/indexed-classes.js';
import type { Body } from '../../ruby/bodies.js';
import { argumentsOf, literalOf, nameOf, type Call } from '../../ruby/syntax.js';
import type { Member, SchemaType } from '../model.js';
import { UNKNOWN_PROSE } from '../prose.js';

// What these bring is judged where it is written.
const MIXES_IN =
  /^(?:include|prepend|extend|implements|add_field|edge_type|node_type|nodes_field)$/;

/** Whether neither the member nor its resolver has a description. */
export function isUndescribed(member: IndexedMember): boolean {
  if (member.given.has('description')) return member.given.get('description') === null;
  const resolver = resolverOf(member);
  if (member.details.options.isOpen || member.option('external') === true) return false;
  return descriptionOf(member) === null && (!resolver || isFullyRead(resolver));
}

/** The members that the class's helpers and loops declare. */
export function indirectMembersOf(
  tree: RubyTree,
  body: Body,
  indexed: IndexedClass,
  owner: SchemaType,
): Member[] {
  const calls = new Set<RubyNode | undefined>(body.calls);
  return ownMembersOf(indexed.module).flatMap((member): Member | [] => {
    const { site, origin, rubyName = '' } = member;
    // A call in this body is read as it stands. The index adds only a name that is computed.
    const isHere =
      calls.has(site?.node) &&
      is(site?.node, 'CallNode') &&
      /^(?:field|argument|value)$/.test(site.node.name);
    const call = isHere && !calls.has(origin?.node) ? site?.node : origin?.node;
    if (!calls.has(call) || !is(call, 'CallNode') || MIXES_IN.test(call.name)) return [];
    if (site?.file !== GEM_FILE && (isHere || site?.node !== call) && spellsName(site?.node))
      return [];

    const range = rangeOfName(tree, call, rubyName);
    const isDeprecated = deprecationOf(member) !== undefined;
    const kinds = {
      field: 'field',
      value: 'enum value',
      argument: owner.kind === 'input' ? 'input field' : 'argument',
    } as const;
    return {
      kind: kinds[member.kind],
      name: { text: rubyName, range },
      range,
      owner,
      description: !isHere && isUndescribed(member) ? undefined : UNKNOWN_PROSE,
      type: member.kind === 'value' || member.resolver ? undefined : typeOfMember(member).name,
      deprecation: isDeprecated
        ? { range, reason: UNKNOWN_PROSE, lacksMilestone: false }
        : undefined,
    };
  });
}

function spellsName(node: RubyNode | undefined): boolean {
  return is(node, 'CallNode') && literalOf(argumentsOf(node).positional[0]) !== undefined;
}

function rangeOfName(tree: RubyTree, call: Call, name: string): Member['range'] {
  const written = argumentsOf(call).positional.find((node) => literalOf(node) === name);
  return nameOf(tree, written)?.range ?? tree.rangeOf(call.messageLoc ?? call.location);
}
