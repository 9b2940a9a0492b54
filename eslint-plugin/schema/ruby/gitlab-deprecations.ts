import type { Definition } from '../../graphql-ruby/member-calls.js';
import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { isHash, keywordsOf, literalOf, unwrap, type Pair } from '../../ruby/syntax.js';
import type { Refusal } from '../model.js';
import { proseOf } from './strings.js';

// What makes `Gitlab::Graphql::Deprecation` raise, and so stops the schema from loading.

const KEYS = ['reason', 'milestone', 'replacement'];
/** Later releases have `experiment` where GitLab 15 has `alpha`. */
export const REASON_SYMBOLS = ['renamed', 'alpha', 'experiment'];

const isOneOf = (node: RubyNode, kinds: readonly Parameters<typeof is>[1][]): boolean =>
  kinds.some((kind) => is(node, kind));
const isNumber = (node: RubyNode): boolean => isOneOf(node, ['FloatNode', 'IntegerNode']);

export function refusalsOf(tree: RubyTree, { pairs }: Definition): Refusal[] {
  return ['deprecated', 'alpha', 'experiment'].flatMap((option): Refusal[] => {
    const given = pairs.get(option)?.value;
    const value = given && unwrap(given);
    if (!value) return [];
    if (isHash(value)) {
      return [...keywordsOf(value.elements).pairs].flatMap(
        ([key, pair]) => refusalAt(tree, key, pair) ?? [],
      );
    }
    const isLiteral = isOneOf(value, ['StringNode', 'InterpolatedStringNode', 'SymbolNode']);
    return isLiteral ? [{ kind: 'notHash', range: tree.rangeOf(value.location) }] : [];
  });
}

function refusalAt(tree: RubyTree, key: string, pair: Pair): Refusal | undefined {
  if (!KEYS.includes(key)) return { kind: 'unknownKey', range: tree.rangeOf(pair.key.location) };
  const value = unwrap(pair.value);
  if (key === 'milestone') return milestoneRefusal(tree, value);
  return key === 'reason' ? reasonRefusal(tree, value) : undefined;
}

function milestoneRefusal(tree: RubyTree, value: RubyNode): Refusal | undefined {
  const range = tree.rangeOf(value.location);
  // A blank one counts as missing.
  const isWrongText = is(value, 'StringNode') && !/^(?:\d+\.\d+|\s*)$/.test(literalOf(value) ?? '');
  if (!isWrongText && !isNumber(value) && !is(value, 'SymbolNode')) return undefined;
  const release = /^\D*(\d+\.\d+)\D*$/.exec(tree.text.slice(...range))?.[1];
  return {
    kind: 'badMilestone',
    range,
    edit: release ? { range, text: `'${release}'` } : undefined,
  };
}

function reasonRefusal(tree: RubyTree, value: RubyNode): Refusal | undefined {
  const range = tree.rangeOf(value.location);
  const isUnknownSymbol =
    is(value, 'SymbolNode') && !REASON_SYMBOLS.includes(literalOf(value) ?? '');
  if (isUnknownSymbol || isNumber(value) || is(value, 'TrueNode')) {
    return { kind: 'unknownReason', range };
  }
  const reason = proseOf(tree, value);
  if (!reason?.text.endsWith('.')) return undefined;
  const { length } = reason.text;
  const period = reason.rangeOf(length - 1, length);
  // GitLab looks at the very last character, which in a heredoc is a line break.
  const endsInSpace = /[\s\\]/.test(tree.text.charAt(period[1]));
  if (endsInSpace && !/\.(?:squish|r?strip|chomp)\b/.test(tree.text.slice(...range))) return;
  return { kind: 'reasonPeriod', range: period, edit: reason.edit(length - 1, length, '') };
}
