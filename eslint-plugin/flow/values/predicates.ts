import {
  calleeNameOf,
  keyOf,
  parametersOf,
  unwrap,
  type FunctionNode,
  type Node,
} from '../../syntax/estree.js';
import { descend } from '../budget.js';
import { returnsOf } from '../control-flow.js';
import { variableOf } from '../scope/variables.js';
import { truthOf, type Frame, type Value, type Values } from './model.js';

/** Whether the callback of a `filter` certainly turns an object down. */
export function rejects({ context }: Frame, predicate: FunctionNode, item: Value): boolean {
  const [[parameter], results] = [parametersOf(predicate), returnsOf(context, predicate)];
  if (item.kind !== 'object' || !parameter || results.length === 0) return false;

  const declarationOf = (node: Node): Node | undefined => variableOf(context, node)?.defs[0]?.name;
  const propertyAt = (node: Node): Values | undefined => {
    const entry = declarationOf(node)?.parent;
    const isOfItem =
      node.type === 'MemberExpression'
        ? declarationOf(node.object) === parameter
        : entry?.parent === parameter && entry.type === 'Property';
    const key = isOfItem && keyOf(node.type === 'MemberExpression' ? node : (entry as Node));
    return key ? item.property(key) : undefined;
  };
  const truthAt = (test: Node): boolean | undefined =>
    descend(context, undefined, () => {
      const node = unwrap(test);
      if (node.type === 'UnaryExpression' && node.operator === '!') {
        const inner = truthAt(node.argument);
        return inner === undefined ? undefined : !inner;
      }
      if (node.type === 'CallExpression') {
        const [first] = node.arguments;
        return first && calleeNameOf(node) === 'Boolean' ? truthAt(first) : undefined;
      }
      if (node.type === 'LogicalExpression') {
        const [left, right, deciding] = [
          truthAt(node.left),
          truthAt(node.right),
          node.operator !== '&&',
        ];
        return left === deciding || right === deciding
          ? deciding
          : left === right
            ? left
            : undefined;
      }
      if (node.type === 'BinaryExpression' && /^[!=]==$/.test(node.operator)) {
        const isSame = equals(propertyAt(unwrap(node.left)), node.right);
        return isSame === undefined ? undefined : isSame === (node.operator === '===');
      }
      const values = propertyAt(node);
      return values && truthOf(values);
    });
  return results.every((result) => truthAt(result) === false);
}

function equals(values: Values | undefined, constant: Node): boolean | undefined {
  const only = values?.length === 1 ? values[0] : undefined;
  const isUndefined = constant.type === 'Identifier' && constant.name === 'undefined';
  if (!only || (constant.type !== 'Literal' && !isUndefined)) return undefined;
  if (only.kind === 'nothing') return isUndefined;
  if (only.kind !== 'primitive' || only.value === undefined) return undefined;
  return constant.type === 'Literal' && only.value === constant.value;
}
