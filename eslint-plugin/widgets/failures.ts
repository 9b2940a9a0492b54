import { functionAt } from '../flow/scope/functions.js';
import { functionsIn } from '../flow/values/model.js';
import {
  calleeNameOf,
  keyOf,
  methodOf,
  nameOf,
  type Call,
  type FunctionNode,
  type Node,
} from '../syntax/estree.js';
import { nodesWithin } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { functionsRunBy, handlersIn, nodesRunBy } from './handlers.js';
import { widgetsIn } from './index.js';
import { failsOnPurpose, requestsOf } from './responses.js';

/** Code that runs when a promise has failed, and the word `catch` or `then` that brings it in. */
interface Catcher {
  readonly word: Pick<Node, 'loc'>;
  /** Nothing, if it is out of sight. */
  readonly body: Node | undefined;
}

const isHttpRequest = (call: Call): boolean =>
  /^(?:fetch|axios(?:\.(?:get|post|put|patch|delete|request))?)$/.test(calleeNameOf(call) ?? '');

function catchersIn(context: FileContext, fn: FunctionNode): Catcher[] {
  const clauses = nodesRunBy(context, fn, 'TryStatement').flatMap(({ block, handler }) => {
    const word = handler && context.sourceCode.getFirstToken(handler);
    const waits = nodesWithin(context, block, 'AwaitExpression').length > 0;
    return word && waits ? { word, body: handler.body } : [];
  });
  const callbacks = nodesRunBy(context, fn, 'CallExpression').flatMap((call) => {
    const callback = call.arguments[['catch', 'then'].indexOf(methodOf(call) ?? '')];
    if (!callback || call.callee.type !== 'MemberExpression') return [];
    return { word: call.callee.property, body: functionAt(context, callback) };
  });
  return [...clauses, ...callbacks];
}

/** The `catch`es in fetch functions after which every failure looks like a result. */
export function swallowedErrorsIn(context: FileContext): Catcher['word'][] {
  const requests = widgetsIn(context).flatMap(({ form, fetchers }) =>
    fetchers.filter((each) => form === 'extension' || !failsOnPurpose(each)).flatMap(requestsOf),
  );
  const fetchers = functionsIn(requests).map(({ node }) => node);
  const catchers = functionsRunBy(context, fetchers).flatMap((fn) => catchersIn(context, fn));
  return [
    ...new Set(
      catchers.flatMap(({ word, body }) =>
        body && !passesOn(context, body) && !namesFailure(context, body) ? word : [],
      ),
    ),
  ];
}

// A component may show the failure itself, by setting what it passes as `has-error`.
function passesOn(context: FileContext, body: Node): boolean {
  const called = nodesWithin(context, body, 'CallExpression').flatMap(
    ({ callee }) => functionAt(context, callee) ?? [],
  );
  return [body, ...functionsRunBy(context, called)].some(
    (code) =>
      nodesWithin(context, code, 'ThrowStatement').length > 0 ||
      nodesWithin(context, code, 'AssignmentExpression').some(
        ({ left }) => left.type === 'MemberExpression',
      ) ||
      nodesWithin(context, code, 'CallExpression').some(({ callee }) =>
        /^reject$|throw/i.test(nameOf(callee) ?? ''),
      ),
  );
}

// `{ status: 'error' }` tells the summary of the failure. `{ errors: [] }` and `{ failed: 0 }` hide it.
function namesFailure(context: FileContext, body: Node): boolean {
  return nodesWithin(context, body, 'Property').some((entry) => {
    const { parent, value } = entry;
    if (parent.type !== 'ObjectExpression' || value.type === 'ArrayExpression') return false;
    const text = value.type === 'Literal' ? value.value : true;
    return Boolean(text) && /error|fail/i.test(`${keyOf(entry)} ${text}`);
  });
}

/** The requests that a click sends, where nothing on the way catches a failure. */
export function uncaughtClicksIn(context: FileContext): Call[] {
  const requests = handlersIn(context).flatMap(({ node }) => {
    const functions = functionsRunBy(context, [node]);
    if (functions.some((fn) => catchersIn(context, fn).length > 0)) return [];
    return functions.flatMap((fn) =>
      nodesRunBy(context, fn, 'CallExpression').filter(isHttpRequest),
    );
  });
  return [...new Set(requests)];
}
