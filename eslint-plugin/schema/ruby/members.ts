import type { Definition } from '../../graphql-ruby/member-calls.js';
import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import {
  constantPathOf,
  isHash,
  isNil,
  keywordsOf,
  literalOf,
  nameOf,
  unwrap,
} from '../../ruby/syntax.js';
import type { Range } from '../../syntax/types.js';
import type { Deprecation, Member, Name } from '../model.js';
import { isMissing, UNKNOWN_PROSE, type Prose } from '../prose.js';
import { refusalsOf } from './gitlab-deprecations.js';
import { proseOf } from './strings.js';

const RESOLVER_KEYWORDS = [
  'resolver',
  'mutation',
  'subscription',
  'resolver_class',
  'function',
  'field',
];
const SCALARS = new Map([
  ['Integer', 'Int'],
  ['INT_TYPE', 'Int'],
  ['STRING_TYPE', 'String'],
  ['BOOLEAN_TYPE', 'Boolean'],
  ['FLOAT_TYPE', 'Float'],
  ['ID_TYPE', 'ID'],
]);

export function readMember(tree: RubyTree, definition: Definition, kind: Member['kind']): Member {
  const name = nameOf(tree, definition.positional[0] ?? definition.pairs.get('name')?.value);
  const hasType = kind !== 'enum value' && kind !== 'macro';
  return {
    kind,
    name,
    range: headOf(tree, definition, name),
    description: descriptionOf(tree, definition, kind),
    type: hasType ? typeNameOf(typeOf(definition)) : undefined,
    deprecation: deprecationOf(tree, definition),
    refusals: () => refusalsOf(tree, definition),
  };
}

export function hasResolver({ pairs }: Definition): boolean {
  return RESOLVER_KEYWORDS.some((keyword) => pairs.has(keyword));
}

export function typeOf(definition: Definition): RubyNode | undefined {
  return (
    definition.option('type') ??
    (isDescribedSecond(definition) ? undefined : definition.positional[1])
  );
}

// A finding stays on the call's first line, so that a comment above the call can disable it.
function headOf(tree: RubyTree, { call }: Definition, name: Name | undefined): Range {
  const word = tree.rangeOf(call.messageLoc ?? call.location);
  return name && !tree.text.slice(word[1], name.range[0]).includes('\n') ? name.range : word;
}

// `field :issues, 'Issues of the project', resolver: IssuesResolver`
function isDescribedSecond({ positional, pairs }: Definition): boolean {
  const [, second, third] = positional;
  const isString = is(second, 'StringNode') || is(second, 'InterpolatedStringNode');
  return isString && !third && (pairs.has('resolver') || pairs.has('mutation'));
}

export function descriptionOf(
  tree: RubyTree,
  definition: Definition,
  kind: Member['kind'],
): Prose | undefined {
  const position = kind === 'enum value' || isDescribedSecond(definition) ? 1 : 2;
  const positional = kind === 'macro' ? undefined : definition.positional[position];
  const node = definition.option('description') ?? positional;
  // An `external:` field belongs to another subgraph of a federation, which describes it.
  const isExternal = is(definition.option('external'), 'TrueNode');
  const mayInherit = kind === 'macro' || isExternal || definition.isOpen || hasResolver(definition);
  return proseOf(tree, node) ?? (mayInherit ? UNKNOWN_PROSE : undefined);
}

function typeNameOf(expression: RubyNode | undefined): string | undefined {
  const name = lastNameIn(expression);
  return name && (SCALARS.get(name) ?? name.replace(/(?<=.)Type$/, ''));
}

function lastNameIn(expression: RubyNode | null | undefined): string | undefined {
  const node = expression && unwrap(expression);
  if (is(node, 'ArrayNode')) return lastNameIn(node.elements[0]);
  if (is(node, 'LambdaNode')) return lastNameIn(node.body);
  if (is(node, 'StatementsNode')) return lastNameIn(node.body.at(-1));
  if (is(node, 'StringNode')) return literalOf(node)?.match(/\w+/g)?.at(-1);
  if (!is(node, 'CallNode')) return constantPathOf(node).at(-1);
  // The older `!types.String`.
  if (node.name === '!') return lastNameIn(node.receiver);
  return is(node.receiver, 'CallNode') && node.receiver.name === 'types' ? node.name : undefined;
}

function deprecationOf(tree: RubyTree, definition: Definition): Deprecation | undefined {
  const keyword = definition.pairs.has('deprecated') ? 'deprecated' : 'deprecation_reason';
  const value = definition.option(keyword);
  if (!value || isNil(value) || is(value, 'FalseNode')) return undefined;
  const key = nameOf(tree, definition.pairs.get(keyword)?.key);
  const range = key?.range ?? tree.rangeOf(value.location);
  if (!isHash(value)) {
    const reason = is(value, 'TrueNode') ? undefined : proseOf(tree, value);
    return { range, reason, lacksMilestone: false };
  }
  const { pairs, isOpen } = keywordsOf(value.elements);
  const entry = (name: string): Prose | undefined =>
    proseOf(tree, pairs.get(name)?.value) ?? (isOpen ? UNKNOWN_PROSE : undefined);
  return { range, reason: entry('reason'), lacksMilestone: isMissing(entry('milestone')) };
}
