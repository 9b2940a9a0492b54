import type { TSESTree } from '@typescript-eslint/utils';
import {
  calleeNameOf,
  callOf,
  callTaking,
  functionAround,
  isFunction,
  methodOf,
  nameOf,
  receiverOf,
  unwrap,
  type Call,
  type Node,
} from '../../syntax/estree.js';
import { ANY } from '../access-paths.js';
import { MAKES_REF, RETURNS_ARGUMENT } from '../built-ins.js';
import { getterIn } from '../scope/components.js';
import { keysReadByGet } from '../scope/lodash.js';
import { readsOf, variableOf } from '../scope/variables.js';
import { argumentsIn, resultsOfCallback } from './arguments.js';
import { valuesOfArrayMethod } from './array-methods.js';
import { arrayOf, objectOf, refOf } from './containers.js';
import {
  awaited,
  isFalsy,
  itemsOf,
  opaque,
  read,
  resultsOf,
  unref,
  type Frame,
  type Outcome,
  type Values,
} from './model.js';
import { promiseOf, withOutcome } from './returns.js';

export function valuesOfCall(frame: Frame, call: Call): Values {
  const callees = frame.valuesOf(call.callee);
  if (callees.some(({ kind }) => kind === 'function')) {
    return resultsOf(callees, argumentsIn(frame, call));
  }
  const receiver = receiverOf(call);
  if (receiver && methodOf(call) === 'bind' && call.arguments.length === 1)
    return frame.valuesOf(receiver);
  return (
    valuesOfBuiltIn(frame, call) ??
    (receiver && valuesOfPromiseMethod(frame, call, receiver)) ??
    valuesOfArrayMethod(frame, call) ??
    opaque(call)
  );
}

function valuesOfBuiltIn(frame: Frame, call: Call): Values | undefined {
  const name = calleeNameOf(call);
  const [first, second] = call.arguments;
  const argument = (): Values => argumentsIn(frame, call).at(0);
  if (RETURNS_ARGUMENT.has(name)) return argument();
  if (MAKES_REF.has(name)) return [refOf(frame, call, argument)];
  const keys = keysReadByGet(frame.context, call);
  if (keys)
    return [...keys.reduce(read, argument()).filter((part) => !isFalsy(part)), ...opaque(call)];
  switch (name?.replace(/^React\./, '')) {
    case 'useCallback':
      return argument();
    case 'useMemo':
      return resultsOf(argument());
    case 'computed':
      return first && [refOf(frame, call, () => resultsOf(frame.valuesOf(getterIn(first))))];
    case 'unref':
      return unref(argument());
    case 'Promise.resolve':
      return [promiseOf(frame, call, argument)];
    case 'Promise.reject':
      return [promiseOf(frame, call, () => [])];
    case 'Promise.all': {
      const at = (index: number): Values => awaited(read(argument(), String(index)));
      const all = { ...arrayOf(frame, call, () => awaited(itemsOf(argument()))), at };
      return [promiseOf(frame, call, () => [all])];
    }
    case 'Object.assign':
      if (first?.type !== 'ObjectExpression') return argument();
      return [objectOf(frame, call, call.arguments)];
    case 'Object.values':
      return [arrayOf(frame, call, () => read(argument(), ANY))];
    case 'Array.from': {
      const items = (): Values => itemsOf(argument());
      return [arrayOf(frame, call, second ? () => resultsOfCallback(frame, second, items) : items)];
    }
    default:
      return undefined;
  }
}

function valuesOfPromiseMethod(frame: Frame, call: Call, receiver: Node): Values | undefined {
  const method = methodOf(call);
  if (method !== 'then' && method !== 'catch' && method !== 'finally') return undefined;
  const [first, second] = call.arguments;
  const [onSuccess, onFailure] = { then: [first, second], catch: [null, first], finally: [] }[
    method
  ];
  const before = (): Values => awaited(frame.valuesOf(receiver));
  const results = (callback: Node, after: Outcome['of']): Values => {
    const at = (index: number): Values =>
      after === 'success' && index === 0 ? before() : opaque(callback);
    return resultsOf(frame.valuesOf(callback), { depth: frame.depth, at, after });
  };
  const resolved = (): Values => [
    ...(onSuccess && onSuccess.type !== 'Literal' ? results(onSuccess, 'success') : before()),
    ...(onFailure ? results(onFailure, 'failure') : []),
  ];
  return [promiseOf(frame, call, resolved)];
}

function isInThen(node: Node): boolean {
  const callback = functionAround(node);
  const call = callback && callTaking(callback);
  return call !== undefined && methodOf(call) === 'then' && call.arguments[0] === callback;
}

/** `new Promise((resolve) => ...)` resolves to what it passes to `resolve`. */
export function valuesOfNew(frame: Frame, node: TSESTree.NewExpression): Values {
  const executor = node.arguments[0] && unwrap(node.arguments[0]);
  if (nameOf(node.callee) !== 'Promise' || !executor || !isFunction(executor)) return opaque(node);
  const resolve = executor.params[0] && variableOf(frame.context, executor.params[0]);
  const resolved = (): Values =>
    (resolve ? readsOf(resolve) : []).flatMap((reference) => {
      const call = callOf(reference);
      if (!call) return opaque(reference);
      const values = argumentsIn(frame, call).at(0);
      return isInThen(call)
        ? withOutcome(awaited(values), 'success', call.arguments[0] ?? call)
        : values;
    });
  return [promiseOf(frame, node, resolved)];
}
