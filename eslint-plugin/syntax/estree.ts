import type { TSESTree } from '@typescript-eslint/utils';

export type Node = TSESTree.Node;
export type Call = TSESTree.CallExpression;
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

const WRAPPERS = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

/** The expression inside any casts and optional chain. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (WRAPPERS.has(inner.type)) inner = (inner as TSESTree.TSAsExpression).expression;
  return inner;
}

/** The expression with its casts and optional chain: the node that its real parent holds. */
export function wrapped(node: Node): Node {
  let outer = node;
  while (outer.parent && WRAPPERS.has(outer.parent.type)) outer = outer.parent;
  return outer;
}

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'FunctionExpression' ||
    node.type === 'FunctionDeclaration'
  );
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** The name that a property or member expression spells out, if it does. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && !('key' in node && 'computed' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'TemplateLiteral' && key.expressions.length === 0) {
    return key.quasis[0]?.value.cooked ?? undefined;
  }
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** The last name in `name` or `object.name`. */
export function nameOf(node: Node): string | undefined {
  const inner = unwrap(node);
  return inner.type === 'Identifier' ? inner.name : keyOf(inner);
}

/** What stands before the dot in `receiver.method()`. */
export function receiverOf(call: Call): Node | undefined {
  const callee = unwrap(call.callee);
  return callee.type === 'MemberExpression' ? callee.object : undefined;
}

/** The method's name in `receiver.method()`. */
export function methodOf(call: Call): string | undefined {
  return keyOf(unwrap(call.callee));
}

/** `ref` or `Promise.resolve`; nothing for a longer callee. */
export function calleeNameOf(call: Call): string | undefined {
  const receiver = receiverOf(call);
  if (!receiver) return nameOf(call.callee);
  return receiver.type === 'Identifier' ? `${receiver.name}.${methodOf(call)}` : undefined;
}

/** The call in which `node` is the function called. */
export function callOf(node: Node): Call | undefined {
  const outer = wrapped(node);
  const { parent } = outer;
  return parent?.type === 'CallExpression' && parent.callee === outer ? parent : undefined;
}

/** The call to which `node` is an argument. */
export function callTaking(node: Node): Call | undefined {
  const outer = wrapped(node);
  const { parent } = outer;
  return parent?.type === 'CallExpression' && parent.callee !== outer ? parent : undefined;
}

/** The property of an object literal of which `node` is the value. */
export function propertyHolding(node: Node): TSESTree.Property | undefined {
  const outer = wrapped(node);
  const { parent } = outer;
  const isValue = parent?.type === 'Property' && parent.value === outer;
  return isValue && parent.parent.type === 'ObjectExpression' ? parent : undefined;
}

/** A function's parameters, less TypeScript's `this`. */
export function parametersOf({ params }: FunctionNode): readonly Node[] {
  return params[0]?.type === 'Identifier' && params[0].name === 'this' ? params.slice(1) : params;
}

/** Makes a search for the nearest ancestor that passes `test`. It visits each node only once. */
export function ancestorFinder<Found extends Node>(
  test: (node: Node) => node is Found,
): (node: Node) => Found | undefined {
  const known = new WeakMap<Node, Found | undefined>();
  return (node) => {
    const trail: Node[] = [];
    let found: Found | undefined;
    for (let at = node; at.parent; at = at.parent) {
      if (known.has(at)) {
        found = known.get(at);
        break;
      }
      trail.push(at);
      if (test(at.parent)) {
        found = at.parent;
        break;
      }
    }
    for (const passed of trail) known.set(passed, found);
    return found;
  };
}

export const functionAround = ancestorFinder(isFunction);
