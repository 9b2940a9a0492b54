import { cached } from '../../common/collections.js';
import type { FunctionNode, Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { canFallOff, followsAwait, followsFailure, returnsOf } from '../control-flow.js';
import {
  awaited,
  lazy,
  nothing,
  opaque,
  type Arguments,
  type Exit,
  type Frame,
  type FunctionValue,
  type Outcome,
  type PromiseValue,
  type Values,
} from './model.js';

/** Arguments are followed through this many nested calls; deeper ones share one evaluation. */
const MAX_CALL_DEPTH = 6;

export function functionOf(outer: Frame, node: FunctionNode): FunctionValue {
  const results = (frame: () => Frame, after?: Outcome['of']): (() => Values) =>
    lazy(outer.context, node, () => valuesReturned(frame(), node, after));
  const unknown: Arguments = { depth: MAX_CALL_DEPTH, at: () => opaque(node) };
  const shared = new Map<string, () => Values>();
  return {
    kind: 'function',
    node,
    exits: () => exitsOf(outer, node),
    call(given) {
      const after = given?.after;
      if (!given || node.params.length === 0) {
        return cached(shared, `any caller ${after}`, () => results(() => outer, after))();
      }
      if (given.depth < MAX_CALL_DEPTH) return results(() => outer.enter(node, given), after)();
      const blind = (): Frame => outer.enter(node, unknown);
      return cached(shared, `deep callers ${after}`, () => results(blind, after))();
    },
  };
}

export function promiseOf(frame: Frame, node: Node, resolved: () => Values): PromiseValue {
  return { kind: 'promise', node, resolved: lazy(frame.context, node, () => awaited(resolved())) };
}

/** Marks values as returned after a success or a failure. What a failure returned stays so. */
export function withOutcome(values: Values, of: Outcome['of'], returnedAt: Node): Values {
  return values.map((value) =>
    value.outcome?.of === 'failure' ? value : { ...value, outcome: { of, returnedAt } },
  );
}

function exitsOf(frame: Frame, fn: FunctionNode): Exit[] {
  if (fn.generator) return [{ node: fn, values: opaque(fn) }];
  const nodes = [...returnsOf(frame.context, fn), ...(canFallOff(frame.context, fn) ? [fn] : [])];
  return nodes.map((node) => {
    const isEmpty = node === fn || node.type === 'ReturnStatement';
    return { node, values: isEmpty ? nothing(node) : frame.valuesOf(node) };
  });
}

function valuesReturned(frame: Frame, fn: FunctionNode, after?: Outcome['of']): Values {
  const results = (): Values =>
    exitsOf(frame, fn).flatMap(({ node, values }) => {
      const outcome = after === 'failure' ? after : (outcomeAt(frame.context, fn, node) ?? after);
      return outcome ? withOutcome(awaited(values), outcome, node) : values;
    });
  return fn.async ? [promiseOf(frame, fn, results)] : results();
}

function outcomeAt(context: FileContext, fn: FunctionNode, exit: Node): Outcome['of'] | undefined {
  if (!fn.async) return undefined;
  if (followsFailure(context, fn, exit)) return 'failure';
  return followsAwait(context, fn, exit) ? 'success' : undefined;
}
