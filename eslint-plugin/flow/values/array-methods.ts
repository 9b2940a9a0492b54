import { methodOf, nameOf, type Call, type Node } from '../../syntax/estree.js';
import { COPIES_ITEMS, PICKS_ITEM, REORDERS_ITEMS } from '../built-ins.js';
import { resultsOfCallback } from './arguments.js';
import { arrayOf } from './containers.js';
import { itemsOf, opaque, type Frame, type Values } from './model.js';

/** What `receiver.map(...)` and the like return; nothing for any other method. */
export function valuesOfArrayMethod(frame: Frame, call: Call, receiver: Node): Values | undefined {
  const method = methodOf(call);
  const [first, second] = call.arguments;
  const items = (): Values => itemsOf(frame.valuesOf(receiver));
  const array = (initial: () => Values): Values => [arrayOf(frame, call, initial)];
  if (!mayBeArrayMethod(frame, call, receiver)) return undefined;

  if (REORDERS_ITEMS.has(method)) return frame.valuesOf(receiver);
  if (PICKS_ITEM.has(method)) return items();
  if (method === 'concat') {
    return array(() => [...items(), ...flattened(call.arguments.flatMap(frame.valuesOf))]);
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

// A service's `filter(params)` or `find(id)` is told from an array's by its argument.
function mayBeArrayMethod(frame: Frame, call: Call, receiver: Node): boolean {
  if (!/^(?:filter|find|map)$/.test(methodOf(call) ?? '')) return true;
  const [callback, ...others] = call.arguments;
  if (!callback) return false;
  const given = frame.valuesOf(callback);
  if (nameOf(callback) === 'Boolean' || given.some(({ kind }) => kind === 'function')) return true;
  if (frame.valuesOf(receiver).some(({ kind }) => kind === 'array')) return true;
  return methodOf(call) === 'map' && others.length === 0 && given[0]?.kind === 'opaque';
}

function flattened(values: Values): Values {
  return values.flatMap((value) => {
    // Something unknown may be an array or an item: its parts are its parts either way.
    return value.kind === 'array' || value.kind === 'opaque' ? itemsOf([value]) : value;
  });
}
