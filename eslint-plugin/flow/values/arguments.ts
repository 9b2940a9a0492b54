import { type Call, type Node } from '../../syntax/estree.js';
import { nothing, opaque, resultsOf, type Arguments, type Frame, type Values } from './model.js';

export function argumentsIn(frame: Frame, call: Call): Arguments {
  const spread = call.arguments.findIndex(({ type }) => type === 'SpreadElement');
  return {
    depth: frame.depth,
    at(index) {
      if (spread !== -1 && index >= spread) return opaque(call);
      const argument = call.arguments[index];
      return argument ? frame.valuesOf(argument) : nothing(call);
    },
  };
}

/** What a callback returns when a built-in calls it with `known` arguments first. */
export function resultsOfCallback(
  frame: Frame,
  callback: Node,
  ...known: (() => Values)[]
): Values {
  const at = (index: number): Values => known[index]?.() ?? opaque(callback);
  return resultsOf(frame.valuesOf(callback), { depth: frame.depth, at });
}
