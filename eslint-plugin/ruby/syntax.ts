import { is, type RubyNode, type RubyNodeOf } from '../parsers/ruby-nodes.js';
import type { RubyTree } from '../parsers/ruby-syntax.js';
import type { Name } from '../syntax/types.js';

export type Call = RubyNodeOf<'CallNode'>;
export type Pair = RubyNodeOf<'AssocNode'>;

/** The entries of a hash, or a call's keyword arguments. */
export interface Keywords {
  readonly pairs: ReadonlyMap<string, Pair>;
  /** Whether a `**` or a computed key may add more. */
  readonly isOpen: boolean;
}

export interface Arguments extends Keywords {
  readonly positional: readonly RubyNode[];
}

export function isHash(
  node: RubyNode | undefined,
): node is RubyNodeOf<'HashNode' | 'KeywordHashNode'> {
  return is(node, 'KeywordHashNode') || is(node, 'HashNode');
}

export function keywordsOf(elements: readonly RubyNode[]): Keywords {
  const pairs = new Map<string, Pair>();
  let isOpen = false;
  for (const element of elements) {
    const key = is(element, 'AssocNode') ? literalOf(element.key) : undefined;
    if (key === undefined) isOpen = true;
    else pairs.set(key, element as Pair);
  }
  return { pairs, isOpen };
}

export function argumentsOf(call: Call): Arguments {
  const all = call.arguments_?.arguments_ ?? [];
  const last = all.at(-1);
  const { pairs, isOpen } = keywordsOf(isHash(last) ? last.elements : []);
  const positional = isHash(last) ? all.slice(0, -1) : all;
  const spreads = (node: RubyNode): boolean =>
    is(node, 'SplatNode') || is(node, 'ForwardingArgumentsNode');
  return { positional, pairs, isOpen: isOpen || positional.some(spreads) };
}

/** The text of a plain symbol or string. */
export function literalOf(node: RubyNode | null | undefined): string | undefined {
  return is(node, 'SymbolNode') || is(node, 'StringNode') ? node.unescaped.value : undefined;
}

export function nameOf(tree: RubyTree, node: RubyNode | undefined): Name | undefined {
  const text = literalOf(node);
  const location = is(node, 'SymbolNode')
    ? node.valueLoc
    : is(node, 'StringNode') && node.contentLoc;
  if (!text || !location) return undefined;
  const range = tree.rangeOf(location);
  // Positions within a name count on its being written out.
  return tree.text.slice(...range) === text ? { text, range } : undefined;
}

/** The parts of `A::B::C`. None, if it is no constant. */
export function constantPathOf(node: RubyNode | null | undefined): string[] {
  const path: string[] = [];
  let rest = node;
  for (; is(rest, 'ConstantPathNode'); rest = rest.parent) path.push(rest.name ?? '');
  if (is(rest, 'ConstantReadNode')) path.push(rest.name);
  return path.reverse();
}

export function isOnSelf({ receiver }: Call): boolean {
  return !receiver || is(receiver, 'SelfNode');
}

export function isNil(node: RubyNode | undefined): boolean {
  return !node || is(node, 'NilNode');
}

/** What stands inside any parentheses. */
export function unwrap(node: RubyNode): RubyNode {
  if (!is(node, 'ParenthesesNode') || !is(node.body, 'StatementsNode')) return node;
  const [only, ...others] = node.body.body;
  return only && others.length === 0 ? unwrap(only) : node;
}

/** The name of the first parameter of a method or block. `it` and `_1` count. */
export function firstParameterOf({
  parameters,
}: {
  parameters: RubyNode | null;
}): string | undefined {
  if (is(parameters, 'ItParametersNode')) return 'it';
  if (is(parameters, 'NumberedParametersNode')) return '_1';
  const list = is(parameters, 'BlockParametersNode') ? parameters.parameters : parameters;
  const first = is(list, 'ParametersNode') ? list.requireds[0] : undefined;
  return is(first, 'RequiredParameterNode') ? first.name : undefined;
}

export function isVariable(node: RubyNode | null, name: string | undefined): boolean {
  if (is(node, 'ItLocalVariableReadNode')) return name === 'it';
  return is(node, 'LocalVariableReadNode') && node.name === name;
}
