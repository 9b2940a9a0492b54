import { nameOf, wrapped, type Node } from '../../syntax/estree.js';

/** A place where code looks whether a value is there. */
export interface NullTest {
  /** The branch that runs if it is not, where the code has one. */
  readonly ifMissing?: Node;
  /** Whether it has a `?.`, so that it also tests the objects on the way. */
  readonly isOptionalChain: boolean;
}

// Each operand of a long chain would otherwise climb all of it.
const MAX_DEPTH = 20;

/** The test that an expression is put to, if it is: `if (a)`, `!a`, `a && b`, `a == null`. */
export function nullTestOf(expression: Node): NullTest | undefined {
  let [node, isNegated, isTested] = [wrapped(expression), false, false];
  const isOptionalChain = node.type === 'ChainExpression';
  for (let depth = 0; node.parent && depth < MAX_DEPTH; depth++, node = node.parent) {
    const { parent } = node;
    if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
      if (parent.test !== node) break;
      return {
        ifMissing: (isNegated ? parent.consequent : parent.alternate) ?? undefined,
        isOptionalChain,
      };
    }
    if (parent.type === 'UnaryExpression' && parent.operator === '!') {
      [isNegated, isTested] = [!isNegated, true];
    } else if (parent.type === 'BinaryExpression' && /^[!=]==?$/.test(parent.operator)) {
      const other = parent.left === node ? parent.right : parent.left;
      const isEmpty = other.type === 'Literal' ? !other.value : nameOf(other) === 'undefined';
      if (!isEmpty) break;
      [isNegated, isTested] = [isNegated !== parent.operator.startsWith('='), true];
    } else if (parent.type === 'LogicalExpression') {
      isTested ||= parent.operator === '&&' && parent.left === node;
    } else {
      break;
    }
  }
  return isTested ? { isOptionalChain } : undefined;
}
