import {
  callOf,
  keyOf,
  methodOf,
  nameOf,
  unwrap,
  wrapped,
  type Call,
  type Node,
} from '../syntax/estree.js';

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

export interface Observer {
  readonly node: Node;
  /** False after an operator that may have replaced the observable's own value. */
  readonly getsValue: boolean;
}

/** The functions that run for each value, from a `pipe` or a `subscribe` to the end of its chain. */
export function observersOf(first: Call): Observer[] {
  const observers: Observer[] = [];
  let getsValue = true;
  let call: Call | undefined = first;
  while (call && methodOf(call) === 'pipe') {
    for (const operator of call.arguments.map(operatorAt)) {
      if (operator?.callback) observers.push({ node: operator.callback, getsValue });
      getsValue &&= operator?.replacesValue === false;
    }
    const next: Node | undefined = wrapped(call).parent;
    call = next?.type === 'MemberExpression' ? callOf(next) : undefined;
  }
  const last = call && methodOf(call) === 'subscribe' && observerIn(call.arguments[0]);
  return last ? [...observers, { node: last, getsValue }] : observers;
}
