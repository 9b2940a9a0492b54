import type { Member } from '../../graphql-ruby/member.js';
import { is } from '../../parsers/ruby-nodes.js';
import { argumentsOf, literalOf, type Call } from '../../ruby/syntax.js';
import type { Edit, FileContext, Range } from '../../syntax/types.js';
import { declarationOf, type LintedClass } from '../classes.js';
import { chainOf, classesWith, nodesUnder } from '../code.js';

export interface OneSidedLookahead {
  readonly under: 'nodes' | 'edges';
  readonly range: Range;
}

const selected = ({ name, arguments_ }: Call): string | undefined =>
  name === 'selection' || name === 'selects?' ? literalOf(arguments_?.arguments_[0]) : undefined;

/** Lookaheads into a connection's items, in a class that names only one of the two ways to them. */
export function oneSidedLookaheadsIn(context: FileContext): OneSidedLookahead[] {
  return classesWith(context, /\.select(?:ion|s\?)/).flatMap(({ tree, body }) => {
    const nodes = [...body.methods.values()].flatMap(nodesUnder);
    const words = new Set(nodes.map(literalOf));
    if (words.has('nodes') && words.has('edges')) return [];
    return nodes.flatMap((node) => {
      if (!is(node, 'CallNode')) return [];
      // `edges` alone may be read for what only an edge has, such as its cursor.
      const step = selected(node) === 'node' ? chainOf(node.receiver)[0] : node;
      const under = step && selected(step);
      const name = step?.arguments_?.arguments_[0];
      if (!name || under !== (step === node ? 'nodes' : 'edges')) return [];
      return { under, range: tree.rangeOf(name.location) };
    });
  });
}

/** Adds `:lookahead` to the extras of a field that is declared by a plain call of `field`. */
export function addLookaheadExtra(owner: LintedClass, field: Member): Edit | undefined {
  const { tree } = owner;
  const call = declarationOf(owner, field);
  if (call?.name !== 'field') return undefined;
  const extras = argumentsOf(call).pairs.get('extras')?.value;
  if (is(extras, 'ArrayNode') && extras.openingLoc) {
    const [start, end] = tree.rangeOf(extras.openingLoc);
    const [item, separator] = tree.text[start] === '%' ? ['lookahead', ' '] : [':lookahead', ', '];
    return { range: [end, end], text: extras.elements.length > 0 ? item + separator : item };
  }
  // A second `extras:` would replace the first.
  const last = field.given.has('extras') ? undefined : call.arguments_?.arguments_.at(-1);
  if (!last || is(last, 'HashNode')) return undefined;
  const [, end] = tree.rangeOf(last.location);
  return { range: [end, end], text: ', extras: [:lookahead]' };
}
