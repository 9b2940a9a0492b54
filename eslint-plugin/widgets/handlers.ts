import { reachable, uniqueBy } from '../common/collections.js';
import { thisBinderAround } from '../flow/scope/components.js';
import { functionAt } from '../flow/scope/functions.js';
import { usesArgumentsObject } from '../flow/scope/variables.js';
import { functionsIn, isMissing, objectsIn, read, type ObjectValue } from '../flow/values/model.js';
import {
  ancestorFinder,
  contains,
  isFunction,
  keyOf,
  methodOf,
  parametersOf,
  propertyHolding,
  receiverOf,
  wrapped,
  type FunctionNode,
  type Node,
} from '../syntax/estree.js';
import { nodesWithin, type NodeOf } from '../syntax/nodes.js';
import type { Edit, FileContext } from '../syntax/types.js';
import { extensionsIn } from './extensions.js';
import { buttonsIn, rowsIn } from './rows.js';

/** The `onClick` of a button, or of a row's `modal`. */
export interface Handler {
  readonly node: FunctionNode;
  readonly holder: ObjectValue;
}

/** `<mr-widget>` has no modals. */
export function modalsIn(context: FileContext): ObjectValue[] {
  const modals = extensionsIn(context).length > 0 ? read(rowsIn(context), 'modal') : [];
  return uniqueBy(objectsIn(modals), ({ node }) => node);
}

export function handlersIn(context: FileContext): Handler[] {
  const handlers = [...buttonsIn(context), ...modalsIn(context)].flatMap((holder) =>
    functionsIn(holder.property('onClick')).map(({ node }) => ({ node, holder })),
  );
  return uniqueBy(handlers, ({ node }) => node);
}

const storedFunctionAround = ancestorFinder(
  (node): node is FunctionNode => isFunction(node) && propertyHolding(node) !== undefined,
);

/** The nodes in a function and its callbacks, less those in a handler that it only puts in an object. */
export function nodesRunBy<Type extends 'CallExpression' | 'TryStatement'>(
  context: FileContext,
  fn: FunctionNode,
  type: Type,
): NodeOf<Type>[] {
  return nodesWithin(context, fn, type).filter((node) => {
    const stored = storedFunctionAround(node);
    return !stored || contains(stored, fn);
  });
}

/** The functions, and those of this file that they call, however indirectly. */
export function functionsRunBy(
  context: FileContext,
  starts: readonly FunctionNode[],
): FunctionNode[] {
  const calledBy = (fn: FunctionNode): FunctionNode[] =>
    nodesRunBy(context, fn, 'CallExpression').flatMap(
      ({ callee }) => functionAt(context, callee) ?? [],
    );
  return [...reachable(starts, calledBy)];
}

/** Whether a handler has a `this` of its own, and takes it for the widget. */
export function losesThis(context: FileContext, { node, holder }: Handler): boolean {
  // Vue binds a component's methods.
  const property = propertyHolding(node);
  if (property && keyOf(property) !== 'onClick') return false;
  const section = property && propertyHolding(property.parent);
  if (section && keyOf(section) === 'methods') return false;

  const entry = holder.entries().findLast((each) => keyOf(each) === 'onClick');
  if (entry?.value.type === 'CallExpression' && methodOf(entry.value) === 'bind') return false;

  const ownKeys = new Set(holder.entries().map(keyOf));
  return nodesWithin(context, node, 'ThisExpression').some(
    (use) =>
      thisBinderAround(use) === node && !ownKeys.has(keyOf(wrapped(use).parent as Node) ?? ''),
  );
}

/** Rewrites a handler that is written in place as an arrow function, if that finds another `this`. */
export function toArrowFunction(context: FileContext, fn: FunctionNode): Edit[] | undefined {
  const { sourceCode } = context;
  const property = propertyHolding(fn);
  const isPlain = !fn.generator && !fn.id && !usesArgumentsObject(context, fn);
  const hasTypes = fn.typeParameters ?? parametersOf(fn).length < fn.params.length;
  if (property?.kind !== 'init' || property.value !== fn) return undefined;
  if (!isPlain || hasTypes || !thisBinderAround(fn)) return undefined;

  const opening = sourceCode.getFirstToken(fn, ({ value }) => value === '(');
  const closing = sourceCode.getTokenBefore(fn.body);
  if (!opening || !closing) return undefined;
  return [
    { range: [property.range[0], opening.range[0]], text: `onClick: ${fn.async ? 'async ' : ''}` },
    { range: [closing.range[1], closing.range[1]], text: ' =>' },
  ];
}

/** Whether a click on a modal's link certainly leaves `modalData` as it is. */
export function neverOpens(context: FileContext, modal: ObjectValue): boolean {
  const values = modal.property('onClick');
  if (isMissing(values)) return true;
  const handlers = functionsIn(values).map(({ node }) => node);
  if (handlers.length === 0 || handlers.length < values.length) return false;
  return !functionsRunBy(context, handlers).some(
    (fn) => context.sourceCode.getText(fn).includes('modalData') || sharesWidget(context, fn),
  );
}

// Code out of sight gets the widget as an argument, or is one of its methods.
function sharesWidget(context: FileContext, fn: FunctionNode): boolean {
  const isPassed = (use: Node): boolean => wrapped(use).parent?.type !== 'MemberExpression';
  return (
    nodesWithin(context, fn, 'ThisExpression').some(isPassed) ||
    nodesWithin(context, fn, 'CallExpression').some(
      (call) => receiverOf(call)?.type === 'ThisExpression' && !functionAt(context, call.callee),
    )
  );
}
