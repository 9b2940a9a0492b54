import { AWAITED } from '../flow/access-paths.js';
import { conditionsAround } from '../flow/conditions/guards.js';
import { valuesOf } from '../flow/values/evaluate.js';
import {
  awaited,
  isMissing,
  isNullish,
  itemsOf,
  resultsOf,
  type Value,
  type Values,
} from '../flow/values/model.js';
import {
  calleeNameOf,
  isFunction,
  methodOf,
  nameOf,
  receiverOf,
  type Node,
} from '../syntax/estree.js';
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

/**
 * What a fetcher's promises resolve to in place of a response: after a `catch`, or with no request.
 * Returning nothing from a `catch` is a way to fail on purpose, and so is left out.
 */
export function fallbacksOf(context: FileContext, fetcher: Fetcher): Values {
  const promises = resultsOf(requestsOf(fetcher)).filter(
    (value) => value.kind === 'promise' || isApolloResult(value),
  );
  const isUnreturned = ({ kind, node }: Value): boolean =>
    kind === 'nothing' && (isFunction(node) || node.type === 'ReturnStatement');
  return awaited(promises).filter((value) => {
    const { outcome } = value;
    if (!outcome) return !isUnreturned(value);
    const isAfterFailure = outcome.of === 'failure' || isFallback(context, outcome.returnedAt);
    return isAfterFailure && !isNullish(value);
  });
}

/** Whether every `catch` of a fetcher gives nothing, which `<mr-widget>` takes for a failure. */
export function failsOnPurpose(fetcher: Fetcher): boolean {
  const resolved = awaited(resultsOf(requestsOf(fetcher)));
  return isMissing(resolved.filter(({ outcome }) => outcome?.of === 'failure'));
}

/** Whether a value is, or lies in, what Apollo Client answers: that is no HTTP response. */
export function isApolloResult({ kind, node }: Value): boolean {
  if (kind !== 'opaque' || node.type !== 'CallExpression') return false;
  return nameOf(receiverOf(node) ?? node) === '$apollo' && methodOf(node) === 'query';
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
