import { is, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { isNil, unwrap } from '../../ruby/syntax.js';
import { Prose, UNKNOWN, type ProseSource, type Span } from '../prose.js';

type Literal = RubyNodeOf<'StringNode' | 'InterpolatedStringNode'>;
type Style = Omit<Span, 'start' | 'end'>;

// Methods that change a string's white space at most.
const KEEPS_WORDS = /^(?:squish!?|[lr]?strip|strip_heredoc|chomp|freeze|dup|to_s|[+-]@)$/;
const DOUBLE_QUOTED_ESCAPE =
  /\\(?:u\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|(?:c|[CM]-)[^]|\r\n|[^])/gu;
const SINGLE_QUOTED_ESCAPE = /\\[^\w\s]/gu;

/** The prose that an expression gives. Nothing for `nil`. */
export function proseOf(tree: RubyTree, node: RubyNode | undefined): Prose | undefined {
  if (!node || isNil(node)) return undefined;
  const source: ProseSource = {
    text: tree.text,
    rangeOf: (start, end) => [start, end],
    edit: (start, end, text) => ({ range: [start, end], text }),
  };
  const parts = operandsOf(node).flatMap((operand) => partsOf(tree, operand));
  return new Prose(source, tree.rangeOf(node.location), parts);
}

// The pieces of `('a' + b).squish`, in order.
function operandsOf(expression: RubyNode): RubyNode[] {
  const operands: RubyNode[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    const call = is(node, 'CallNode') && !node.block ? node : undefined;
    const [argument] = call?.arguments_?.arguments_ ?? [];
    if (call?.receiver && call.name === '+' && argument) pending.push(argument, call.receiver);
    else if (call?.receiver && KEEPS_WORDS.test(call.name) && !argument)
      pending.push(call.receiver);
    else operands.push(node);
  }
  return operands;
}

// Adjacent literals each have their own quotes. The lines of a heredoc share its.
function partsOf(tree: RubyTree, node: RubyNode, outer?: Style): (Span | typeof UNKNOWN)[] {
  if (!is(node, 'StringNode') && !is(node, 'InterpolatedStringNode')) return [UNKNOWN];
  const style = styleOf(tree, node) ?? outer;
  if (is(node, 'InterpolatedStringNode')) {
    return node.parts.flatMap((part) => partsOf(tree, part, style));
  }
  const [start, end] = tree.rangeOf(node.contentLoc);
  return [style ? { start, end, ...style } : UNKNOWN];
}

function styleOf(tree: RubyTree, { openingLoc, closingLoc }: Literal): Style | undefined {
  if (!openingLoc || !closingLoc) return undefined;
  const opening = tree.text.slice(...tree.rangeOf(openingLoc));
  const closing = tree.text.slice(...tree.rangeOf(closingLoc)).trim();
  if (opening.startsWith('<<')) {
    return {
      escapes: opening.endsWith("'") ? undefined : DOUBLE_QUOTED_ESCAPE,
      survives: (content) => content.split('\n').every((line) => line.trim() !== closing),
    };
  }
  return {
    escapes: /^(?:'|%q)/.test(opening) ? SINGLE_QUOTED_ESCAPE : DOUBLE_QUOTED_ESCAPE,
    survives: (_, inserted) => !inserted.includes(closing),
  };
}
