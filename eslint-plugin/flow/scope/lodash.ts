import { methodOf, receiverOf, type Call, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { importOf, variableOf } from './variables.js';

// `lodash/fp` takes its arguments in another order, and changes nothing.
const PACKAGE = /^lodash(?:-es)?(?:[/.](?!fp\b)(\w+)(?:\.js)?)?$/;

/** The name of the Lodash function that is called, however it was imported. */
export function lodashFunctionOf(context: FileContext, call: Call): string | undefined {
  const imported = importOf(context, call.callee);
  const match = imported && PACKAGE.exec(imported.source);
  if (match) return match[1] ?? imported.name;
  const receiver = receiverOf(call);
  const isGlobal =
    receiver?.type === 'Identifier' && receiver.name === '_' && !variableOf(context, receiver);
  return isGlobal ? methodOf(call) : undefined;
}

export interface MethodCall {
  readonly method: string | undefined;
  readonly receiver: Node | undefined;
  readonly given: readonly Node[];
}

const LIKE_ARRAY_METHOD = /^(?:concat|every|filter|find|findLast|flatMap|forEach|map|reduce|some)$/;

/** A call as that of a method. Lodash's `map(list, fn)` is taken for `list.map(fn)`. */
export function asMethodCall(context: FileContext, call: Call): MethodCall {
  const name = lodashFunctionOf(context, call);
  const method = name === 'each' ? 'forEach' : name;
  if (!method || !LIKE_ARRAY_METHOD.test(method)) {
    return { method: methodOf(call), receiver: receiverOf(call), given: call.arguments };
  }
  const [receiver, ...given] = call.arguments;
  return { method, receiver, given };
}

/** The keys that `get(object, 'a.b[0]')` reads, if they are written out. */
export function keysReadByGet(context: FileContext, call: Call): string[] | undefined {
  const [, path] = call.arguments;
  if (path?.type !== 'Literal' || lodashFunctionOf(context, call) !== 'get') return undefined;
  return String(path.value).match(/[^.[\]]+/g) ?? undefined;
}
