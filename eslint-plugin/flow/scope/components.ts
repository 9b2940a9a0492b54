import type { TSESTree } from '@typescript-eslint/utils';
import { cached, groupBy } from '../../common/collections.js';
import {
  ancestorFinder,
  functionAround,
  isFunction,
  keyOf,
  nameOf,
  propertyHolding,
  unwrap,
  wrapped,
  type Node,
} from '../../syntax/estree.js';
import { nodesOfType } from '../../syntax/nodes.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { returnsOf } from '../control-flow.js';
import { variableOf } from './variables.js';

/** What `this` stands for: a component's options, a plain object or a class. */
export type Owner = TSESTree.ObjectExpression | TSESTree.ClassBody;

export interface Member {
  /** A `getter`'s node is the function that computes it; any other's is its first value. */
  readonly kind: 'method' | 'getter' | 'state';
  readonly node: Node;
}

const SECTIONS = new Set<string | undefined>(['apollo', 'computed', 'methods', 'watch']);

/** The function or class field that gives code its `this`. */
export const thisBinderAround = ancestorFinder(
  (node): node is Node =>
    node.type === 'PropertyDefinition' ||
    (isFunction(node) && node.type !== 'ArrowFunctionExpression'),
);

/** The owner of the `this` that code at `node` sees. */
export function ownerAt(node: Node): Owner | undefined {
  const binder = thisBinderAround(node);
  return binder && ownerOf(binder);
}

/** The owner of a method, hook or class field. */
export function ownerOf(member: Node): Owner | undefined {
  const holder = member.type === 'PropertyDefinition' ? member : member.parent;
  if (holder?.parent?.type === 'ClassBody') return holder.parent;
  const own = propertyHolding(member);
  // The deepest hook is at `apollo.query.subscribeToMore.updateQuery`.
  let property = own;
  for (let level = 0; property && level < 4; level++) {
    if (SECTIONS.has(keyOf(property))) return property.parent as Owner;
    property = propertyHolding(property.parent);
  }
  const object = own?.parent as Owner | undefined;
  // A query's hook has the component as `this`, also where one of its functions builds the query.
  const isHook = own !== undefined && /^(?:result|variables|update|skip)$/.test(keyOf(own) ?? '');
  return (object && isHook && ownerAt(object)) || object;
}

const membersByOwner = new WeakMap<Owner, Map<string | undefined, Member>>();

/** The declaration behind `this.key`. */
export function memberOf(context: FileContext, owner: Owner, key: string): Member | undefined {
  return cached(membersByOwner, owner, () => new Map(declaredMembers(context, owner))).get(key);
}

function* declaredMembers(
  context: FileContext,
  owner: Owner,
): Generator<[string | undefined, Member]> {
  const entries = owner.type === 'ClassBody' ? owner.body : owner.properties;
  // A component's own keys are options, which `this` does not have.
  const isComponent =
    owner.type === 'ObjectExpression' &&
    entries.some((entry) => SECTIONS.has(keyOf(entry)) || keyOf(entry) === 'props');
  for (const entry of entries) {
    const [key, node] = [keyOf(entry), 'value' in entry && entry.value && unwrap(entry.value)];
    if (!node || ('kind' in entry && entry.kind === 'set')) continue;
    const isGetter = 'kind' in entry && entry.kind === 'get';
    const kind = isGetter ? 'getter' : isFunction(node) ? 'method' : 'state';
    if (!isComponent) yield [key, { kind, node }];

    if (key === 'methods' || key === 'computed') {
      for (const [name, value] of entriesOf(node)) {
        if (key === 'methods') yield [name, { kind: 'method', node: value }];
        else yield [name, { kind: 'getter', node: getterIn(value) }];
      }
    } else if ((key === 'data' || key === 'setup') && isFunction(node)) {
      for (const [name, value] of returnsOf(context, node).flatMap(entriesOf)) {
        yield [name, { kind: 'state', node: value }];
      }
    }
  }
}

function entriesOf(expression: Node): [string | undefined, Node][] {
  const node = unwrap(expression);
  if (node.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((entry) =>
    entry.type === 'Property' ? [[keyOf(entry), unwrap(entry.value)]] : [],
  );
}

/** The function of a computed property, which may be written `{ get() {} }`. */
export function getterIn(node: Node): Node {
  return entriesOf(node).find(([key]) => key === 'get')?.[1] ?? node;
}

/** The owner whose `data` or `setup` returns this object literal. */
export function ownerOfState(object: Node): Owner | undefined {
  const [outer, fn] = [wrapped(object), functionAround(object)];
  if (!fn || (outer.parent?.type !== 'ReturnStatement' && fn.body !== outer)) return undefined;
  const property = propertyHolding(fn);
  const key = property && keyOf(property);
  return key === 'data' || key === 'setup' ? (property?.parent as Owner) : undefined;
}

/** The owner that an expression stands for: `this`, or a constant such as `const vm = this`. */
export function ownerBehind(context: FileContext, expression: Node): Owner | undefined {
  const node = unwrap(expression);
  if (node.type === 'ThisExpression') return ownerAt(node);
  const declarator = variableOf(context, node)?.defs[0]?.node;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return;
  return declarator.init?.type === 'ThisExpression' ? ownerAt(declarator.init) : undefined;
}

const accessesByOwner = perFile((context) => {
  const accesses = nodesOfType(context, 'MemberExpression');
  const groups = groupBy(accesses, ({ object }) => ownerBehind(context, object));
  return new Map([...groups].map(([owner, own]) => [owner, groupBy(own, keyOf)]));
});

/** Each `this.key` in an owner's methods, whether read or assigned. */
export function accessesOf(
  context: FileContext,
  owner: Owner,
  key: string,
): readonly TSESTree.MemberExpression[] {
  return accessesByOwner(context).get(owner)?.get(key) ?? [];
}

/** The options of the component that a Vue file defines. */
export const componentOf = perFile(({ sourceCode }): TSESTree.ObjectExpression | undefined => {
  for (const statement of sourceCode.ast.body) {
    let node: Node | undefined;
    if (statement.type === 'ExportDefaultDeclaration') node = unwrap(statement.declaration);
    else if (statement.type === 'ExpressionStatement') node = statement.expression;
    else continue;

    if (node.type === 'Identifier') {
      const declarator = sourceCode.getScope(node).set.get(node.name)?.defs[0]?.node;
      if (declarator?.type === 'VariableDeclarator') node = unwrap(declarator.init ?? node);
    }
    if (node.type === 'CallExpression') {
      const isDefinition = /^(?:define(?:Component|Options)|extend)$/.test(
        `${nameOf(node.callee)}`,
      );
      node = isDefinition ? node.arguments[0] : undefined;
    }
    if (node?.type === 'ObjectExpression') return node;
  }
  return undefined;
});
