import { groupBy } from '../common/collections.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { isMissing, read } from '../flow/values/model.js';
import { ancestorFinder, nameOf, type Call, type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { TEXT_STYLES } from './framework.js';
import { textsIn, type Tag, type Text } from './texts.js';

export type TagFault =
  | { readonly kind: 'unclosed' | 'unopened'; readonly tag: Tag }
  /** `tag` ends its style while `other` is still open inside it. */
  | { readonly kind: 'crossed'; readonly tag: Tag; readonly other: Tag }
  /** A pair, `tag` to `other`, that is no style and that nothing fills in. */
  | { readonly kind: 'unknown'; readonly tag: Tag; readonly other: Tag };

const isStyle = ({ style }: Tag): boolean => TEXT_STYLES.includes(style);

/** The tags in the file's widgets that the framework would not turn into the styles meant. */
export function tagFaultsIn(context: FileContext): TagFault[] {
  if (!context.sourceCode.text.includes('%{')) return [];
  const texts = textsIn(context);
  if (texts.length === 0) return [];
  const isFilled = fillingTest(context, texts);
  return [
    ...nestingFaults(texts),
    ...texts.flatMap((text) => unknownPairs(text).filter(({ tag }) => !isFilled(text, tag))),
  ];
}

function nestingFaults(texts: readonly Text[]): TagFault[] {
  const found = texts.flatMap((text) => nestingFaultsOf(text).map((fault) => ({ text, fault })));
  const label = (kind: string, { style }: Tag): string => `${kind} ${style}`;
  const byLabel = (faults: typeof found): Map<string, typeof found> =>
    groupBy(faults, ({ fault }) => label(fault.kind, fault.tag));
  const [anywhere, inPieces] = [byLabel(found), byLabel(found.filter(({ text }) => !text.isWhole))];
  // A text may be put together from pieces, of which one opens a style and another closes it.
  const mayBeCompleted = (text: Text, { kind, tag }: TagFault): boolean => {
    if (kind === 'crossed') return false;
    const counterpart = label(kind === 'unclosed' ? 'unopened' : 'unclosed', tag);
    const others = (text.isWhole ? inPieces : anywhere).get(counterpart) ?? [];
    return text.isBareTag || others.some((other) => other.text !== text);
  };
  return found.filter(({ text, fault }) => !mayBeCompleted(text, fault)).map(({ fault }) => fault);
}

function nestingFaultsOf({ tags }: Text): TagFault[] {
  const faults: TagFault[] = [];
  const open = new Map(TEXT_STYLES.map((style): [string, Tag[]] => [style, []]));
  const closed = new Set<Tag>();
  const crossings: { tag: Tag; other: Tag }[] = [];
  for (const tag of tags.filter(isStyle)) {
    const sameStyle = open.get(tag.style) as Tag[];
    const start = tag.side === 'end' && sameStyle.pop();
    if (tag.side === 'start') sameStyle.push(tag);
    else if (!start) faults.push({ kind: 'unopened', tag });
    else {
      closed.add(start);
      const latest = [...open.values()].flatMap((starts) => starts.at(-1) ?? []);
      const other = latest.find(({ range }) => range[0] > start.range[0]);
      if (other) crossings.push({ tag, other });
    }
  }
  return [
    ...faults,
    ...[...open.values()].flat().map((tag): TagFault => ({ kind: 'unclosed', tag })),
    ...crossings
      .filter(({ other }) => closed.has(other))
      .map((pair): TagFault => ({ kind: 'crossed', ...pair })),
  ];
}

// A lone `%{period_start}` is an ordinary placeholder; a start with its end is meant as a style.
function unknownPairs({ tags }: Text): TagFault[] {
  const starts = new Map<string, Tag>();
  return tags.flatMap((other): TagFault[] => {
    if (isStyle(other)) return [];
    const tag = starts.get(other.style);
    if (other.side === 'start') starts.set(other.style, other);
    else starts.delete(other.style);
    return tag && other.side === 'end' ? [{ kind: 'unknown', tag, other }] : [];
  });
}

const callAround = ancestorFinder((node): node is Call => node.type === 'CallExpression');

// Makes the test of whether `sprintf`, or anything else, may replace a tag before it is shown.
function fillingTest(
  context: FileContext,
  texts: readonly Text[],
): (text: Text, tag: Tag) => boolean {
  const named = new Set([
    ...[...context.sourceCode.text.matchAll(/(?<![\w-]|%\{)(\w+)_start\b/g)].map(
      (found) => found[1],
    ),
    ...texts.flatMap(({ isBareTag, tags }) => (isBareTag ? tags[0]?.style : [])),
  ]);
  const withUnknownParameters = new Set<Node | undefined>();
  for (const call of nodesOfType(context, 'CallExpression')) {
    const [format, parameters] = call.arguments;
    if (nameOf(call.callee) !== 'sprintf' || !format || !parameters) continue;
    // Only an object that is known in full certainly lacks a made-up key.
    if (isMissing(read(valuesOf(context, parameters), '%'))) continue;
    for (const { node } of valuesOf(context, format)) withUnknownParameters.add(node);
  }
  return ({ node }, { style }) =>
    named.has(style) ||
    withUnknownParameters.has(node) ||
    withUnknownParameters.has(callAround(node));
}
