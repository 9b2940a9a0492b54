import { keyOf, nameOf, unwrap, type Node } from '../syntax/estree.js';

/** An RxJS operator in a `pipe`. */
export interface Operator {
  /** The function to which it gives each value. */
  readonly callback: Node | undefined;
  /** Whether later operators get what the callback returns, and not the value. */
  readonly replacesValue: boolean;
}

const IGNORES_VALUE =
  /^(?:catchError|delay|finalize|retry|share(?:Replay)?|take|takeUntil(?:Destroyed)?|timeout|untilDestroyed)$/;
const VISITS_VALUE = /^(?:filter|first|takeWhile|tap)$/;
const REPLACES_VALUE = /^(?:map|(?:concat|exhaust|merge|switch)Map)$/;

/** Nothing, for an operator that is not known. */
export function operatorAt(node: Node): Operator | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const name = nameOf(node.callee) ?? '';
  if (IGNORES_VALUE.test(name)) return { callback: undefined, replacesValue: false };
  const replacesValue = REPLACES_VALUE.test(name);
  if (!replacesValue && !VISITS_VALUE.test(name)) return undefined;
  return { callback: observerIn(node.arguments[0]), replacesValue };
}

/** The function that gets the values, given `subscribe`'s argument: itself, or `{ next }`. */
export function observerIn(argument: Node | undefined): Node | undefined {
  const node = argument && unwrap(argument);
  if (node?.type !== 'ObjectExpression') return node;
  const entry = node.properties.findLast((each) => (keyOf(each) ?? 'next') === 'next');
  return entry?.type === 'Property' ? entry.value : entry;
}
