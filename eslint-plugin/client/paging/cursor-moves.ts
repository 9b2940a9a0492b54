import { cached } from '../../common/collections.js';
import { accessesOf, ownerBehind } from '../../flow/scope/components.js';
import { readsOf, variableOf } from '../../flow/scope/variables.js';
import { ancestorFinder, keyOf, nameOf, type Call, type Node } from '../../syntax/estree.js';
import type { NodeOf } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';

const variablesAround = ancestorFinder(
  (node): node is Node =>
    node.type === 'Property' &&
    keyOf(node) === 'variables' &&
    node.value.type === 'FunctionExpression',
);
const feedsVariables = new WeakMap<readonly Node[], boolean>();

// `this.after = pageInfo.endCursor` fetches again when a query's `variables()` reads `this.after`.
export function movesCursor(
  context: FileContext,
  { left, right }: NodeOf<'AssignmentExpression'>,
): boolean {
  if (!isPageCursor(right)) return false;
  if (left.type === 'MemberExpression' && keyOf(left) === 'value')
    return feedsQuery(context, left.object);
  const [owner, key] = [
    left.type === 'MemberExpression' && ownerBehind(context, left.object),
    keyOf(left),
  ];
  if (!owner || !key) return false;
  const accesses = accessesOf(context, owner, key);
  return cached(feedsVariables, accesses, () => accesses.some(variablesAround));
}

const isPageCursor = (node: Node): boolean =>
  /^(?:end|start)Cursor$/.test(nameOf(node.type === 'LogicalExpression' ? node.left : node) ?? '');

// So does React's `setAfter(pageInfo.endCursor)`, when a query's hook is given `after`.
export function setsCursor(context: FileContext, { callee, arguments: [value] }: Call): boolean {
  const pair =
    value && isPageCursor(value) ? variableOf(context, callee)?.defs[0]?.name.parent : undefined;
  const state = pair?.type === 'ArrayPattern' && pair.elements[0];
  return state ? feedsQuery(context, state) : false;
}

const queryHookAround = ancestorFinder(
  (node): node is Call =>
    node.type === 'CallExpression' && /^use\w*Query$/.test(nameOf(node.callee) ?? ''),
);

function feedsQuery(context: FileContext, name: Node): boolean {
  const variable = variableOf(context, name);
  const reads = variable ? readsOf(variable) : [];
  return cached(feedsVariables, reads, () => reads.some(queryHookAround));
}
