import {
  calleeNameOf,
  callOf,
  callTaking,
  functionAround,
  isFunction,
  keyOf,
  methodOf,
  nameOf,
  propertyHolding,
  wrapped,
  type Call,
  type FunctionNode,
  type Node,
} from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import { descend } from './budget.js';
import { referencesTo } from './scope/functions.js';
import { ignoresCallbackResult, isEventHandler } from './scope/handlers.js';
import { readsWithTemplate } from './scope/template-reads.js';
import { variableOf } from './scope/variables.js';

const LIFECYCLE_HOOK = /^(?:created|beforeMount|mounted|componentDid(?:Mount|Update))$/;

/**
 * Whether a promise's rejection, or an observable's error, certainly has a way on which nothing
 * handles it. Once it goes where it cannot be followed, it counts as handled.
 */
export function isRejectionLost(context: FileContext, start: Node): boolean {
  const seen = new Set<Node>();
  const isLost = (expression: Node): boolean => {
    if (seen.has(expression)) return false;
    seen.add(expression);
    return descend(context, false, () => isLostAt(wrapped(expression)));
  };

  const isLostAt = (node: Node): boolean => {
    const parent = node.parent as Node;
    switch (parent.type) {
      case 'ExpressionStatement':
        return true;
      case 'UnaryExpression':
        return parent.operator === 'void';
      case 'ConditionalExpression':
      case 'LogicalExpression':
      case 'ArrayExpression':
        return isLost(parent);
      case 'AwaitExpression':
        return !tryAround(parent) && isLostByCallers(functionAround(parent));
      case 'ArrowFunctionExpression':
        return isLostByCallers(parent);
      case 'ReturnStatement':
        return isLostByCallers(functionAround(parent));
      case 'MemberExpression': {
        const call = callOf(parent);
        return call !== undefined && isLostAfter(call);
      }
      case 'CallExpression':
        return (
          /^(?:Promise\.(?:all|race|resolve)|(?:first|last)ValueFrom)$/.test(
            calleeNameOf(parent) ?? '',
          ) && isLost(parent)
        );
      case 'VariableDeclarator': {
        const variable =
          parent.parent.parent.type !== 'ExportNamedDeclaration' && variableOf(context, parent.id);
        return Boolean(variable && readsWithTemplate(context, variable).every(isLost));
      }
      default:
        return isEventHandler(node);
    }
  };

  const isLostAfter = (call: Call): boolean => {
    const [first, second] = call.arguments;
    switch (methodOf(call)) {
      case 'then':
        return !second && isLost(call);
      case 'finally':
      case 'toPromise':
        return isLost(call);
      case 'pipe':
        return call.arguments.every(passesErrorOn) && isLost(call);
      case 'subscribe':
        return !second && (!first || hasNoErrorCallback(first));
      default:
        return false;
    }
  };

  const isLostByCallers = (fn: FunctionNode | undefined): boolean =>
    fn !== undefined &&
    referencesTo(context, fn).some((reference) => {
      const [direct, taker, option] = [
        callOf(reference),
        callTaking(reference),
        propertyHolding(reference),
      ];
      if (direct) return isLost(direct);
      if (option) return LIFECYCLE_HOOK.test(keyOf(option) ?? '');
      if (!taker) return isEventHandler(reference);
      const name = nameOf(taker.callee) ?? '';
      return ignoresCallbackResult(taker) || (/^(?:then|map)$/.test(name) && isLost(taker));
    });

  return isLost(start);
}

const passesErrorOn = (operator: Node): boolean =>
  operator.type === 'CallExpression' &&
  /^(?:filter|finalize|first|map|take\w*|tap)$/.test(nameOf(operator.callee) ?? '') &&
  operator.arguments.every((each) => each.type !== 'ObjectExpression' || hasNoErrorCallback(each));

const hasNoErrorCallback = (observer: Node): boolean =>
  observer.type === 'ObjectExpression'
    ? observer.properties.every((entry) => (keyOf(entry) ?? 'error') !== 'error')
    : isFunction(observer);

/** The `try` of the same function whose `catch` guards `node`. */
export function tryAround(node: Node): Node | undefined {
  for (let child = node; child.parent && !isFunction(child.parent); child = child.parent) {
    const { parent } = child;
    if (parent.type === 'TryStatement' && parent.block === child && parent.handler) return parent;
  }
  return undefined;
}
