import { nameOf, type Call, type Node } from '../../syntax/estree.js';
import { COPIES_ITEMS, PICKS_ITEM, REORDERS_ITEMS } from '../built-ins.js';
import { asMethodCall } from '../scope/lodash.js';
import { resultsOfCallback } from './arguments.js';
import { arrayOf } from './containers.js';
import { itemsOf, opaque, type Frame, type Values } from './model.js';
import { rejects } from './predicates.js';

/** What `receiver.map(...)` and the like return; nothing for any other method. */
export function valuesOfArrayMethod(frame: Frame, call: Call): Values | undefined {
  const { method, receiver, given } = asMethodCall(frame.context, call);
  if (!receiver) return undefined;
  const [first, second] = given;
  const items = (): Values => itemsOf(frame.valuesOf(receiver));
  const array = (initial: () => Values): Values => [arrayOf(frame, call, initial)];
  if (!mayBeArrayMethod(frame, method, receiver, given)) return undefined;

  if (REORDERS_ITEMS.has(method)) return frame.valuesOf(receiver);
  if (PICKS_ITEM.has(method)) return items();
  if (method === 'concat') {
    return array(() => [...items(), ...flattened(given.flatMap(frame.valuesOf))]);
  }
  if (method === 'filter' && first) return array(() => itemsKeptBy(frame, first, items()));
  if (method === 'slice') {
    return [{ ...arrayOf(frame, call, items), slicedFrom: () => frame.valuesOf(receiver) }];
  }
  if (COPIES_ITEMS.has(method)) return array(items);
  if (method === 'flat') return array(() => flattened(items()));
  if (!first) return undefined;
  if (method === 'map') return array(() => resultsOfCallback(frame, first, items));
  if (method === 'flatMap') return array(() => flattened(resultsOfCallback(frame, first, items)));
  if (method !== 'reduce' || !second) return undefined;
  const initial = frame.valuesOf(second);
  // The accumulator is also whatever an earlier round returned.
  const accumulator = (): Values => [...initial, ...opaque(call)];
  return [...initial, ...resultsOfCallback(frame, first, accumulator, items)];
}

function itemsKeptBy(frame: Frame, predicate: Node, items: Values): Values {
  const [only, other] = frame.valuesOf(predicate);
  if (only?.kind !== 'function' || other) return items;
  return items.filter((item) => !rejects(frame, only.node, item));
}

// A service's `filter(params)` or `find(id)` is told from an array's by its argument.
function mayBeArrayMethod(
  frame: Frame,
  method: string | undefined,
  receiver: Node,
  [callback, ...others]: readonly Node[],
): boolean {
  if (!/^(?:filter|find|map)$/.test(method ?? '')) return true;
  if (!callback) return false;
  const given = frame.valuesOf(callback);
  if (nameOf(callback) === 'Boolean' || given.some(({ kind }) => kind === 'function')) return true;
  if (frame.valuesOf(receiver).some(({ kind }) => kind === 'array')) return true;
  return method === 'map' && others.length === 0 && given[0]?.kind === 'opaque';
}

function flattened(values: Values): Values {
  return values.flatMap((value) => {
    // Something unknown may be an array or an item: its parts are its parts either way.
    return value.kind === 'array' || value.kind === 'opaque' ? itemsOf([value]) : value;
  });
}
