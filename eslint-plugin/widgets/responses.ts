import { AWAITED } from '../flow/access-paths.js';
import { conditionsAround } from '../flow/conditions/guards.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { awaited, itemsOf, resultsOf, type Value, type Values } from '../flow/values/model.js';
import { calleeNameOf, methodOf, nameOf, receiverOf, type Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import type { Fetcher } from './model.js';

/** The functions that each make one request: the fetcher itself, or those that it lists. */
export function requestsOf({ functions, isMulti }: Fetcher): Values {
  return isMulti ? itemsOf(resultsOf(functions)) : functions;
}

/** What a fetcher's promises resolve to once a request has succeeded, where it reshapes that. */
export function reshapedResponsesOf(context: FileContext, fetcher: Fetcher): Values {
  return awaited(resultsOf(requestsOf(fetcher))).filter(
    ({ outcome }) => outcome?.of === 'success' && !isFallback(context, outcome.returnedAt),
  );
}

// `if (!response) return ...` follows a `catch` that gave nothing.
function isFallback(context: FileContext, exit: Node): boolean {
  return conditionsAround(context, exit).some(({ test, holds }) => {
    const isNegated = test.type === 'UnaryExpression' && test.operator === '!';
    const tested = isNegated === holds ? valuesOf(context, isNegated ? test.argument : test) : [];
    return tested.some((value) => value.kind === 'opaque' && value.path.join() === AWAITED);
  });
}

/** Whether a value is the `data` of a response, or something inside that. */
export function isFromResponseBody(value: Value): boolean {
  return value.kind === 'opaque' && value.path[0] === AWAITED && value.path[1] === 'data';
}

/** Whether a value is `this.collapsedData` or a part of it: fetched already, and so no promise. */
export function isFetchedData(value: Value): boolean {
  return (
    value.kind === 'opaque' &&
    value.node.type === 'ObjectExpression' &&
    value.path[0] === 'collapsedData'
  );
}

/** Whether a value is what an HTTP or GraphQL client returns, and so certainly a promise. */
export function isRequestInFlight(value: Value): boolean {
  const { node } = value;
  if (value.kind !== 'opaque' || value.path.length > 0 || node.type !== 'CallExpression')
    return false;
  const name = calleeNameOf(node) ?? `${nameOf(receiverOf(node) ?? node)}.${methodOf(node)}`;
  return /^(?:fetch|axios(?:\.(?:get|post|put|patch|request))?|\$apollo\.query)$/.test(name);
}
