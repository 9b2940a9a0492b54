import type { TSESTree } from '@typescript-eslint/utils';
import { cached } from '../../common/collections.js';
import { contains, keyOf, unwrap, type FunctionNode, type Node } from '../../syntax/estree.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { ANY } from '../access-paths.js';
import { ownerAt } from '../scope/components.js';
import { valuesBoundTo } from './bindings.js';
import { valuesOfCall, valuesOfNew } from './calls.js';
import { arrayLiteral, objectOf } from './containers.js';
import { valuesOfIdentifier } from './identifiers.js';
import { instanceOf, valuesOfAccess } from './instances.js';
import {
  awaited,
  isFalsy,
  isNullish,
  lazy,
  limited,
  nothing,
  objectsIn,
  opaque,
  read,
  type Arguments,
  type Frame,
  type Values,
} from './model.js';
import { functionOf } from './returns.js';

/** Follows an expression back to all that it may be. */
export function valuesOf(context: FileContext, node: Node): Values {
  return fileFrame(context).valuesOf(node);
}

/** The same for the value that a pattern takes apart. */
export function valuesOfBinding(context: FileContext, pattern: Node): Values {
  return valuesBoundTo(fileFrame(context), pattern);
}

const fileFrame = perFile((context) => createFrame(context));

function createFrame(
  context: FileContext,
  call?: { fn: FunctionNode; given: Arguments; outer: Frame },
): Frame {
  const known = new Map<Node, () => Values>();
  const frame: Frame = {
    context,
    depth: call ? call.given.depth + 1 : 0,
    valuesOf(node) {
      if (call && !contains(call.fn, node)) return call.outer.valuesOf(node);
      const compute = (): Values => limited(evaluate(frame, unwrap(node)), node);
      return cached(known, node, () => lazy(context, node, compute))();
    },
    argumentsOf: (fn) => (fn === call?.fn ? call.given : call?.outer.argumentsOf(fn)),
    enter: (fn, given) => createFrame(context, { fn, given, outer: frame }),
  };
  return frame;
}

function evaluate(frame: Frame, node: Node): Values {
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? opaque(node) : [{ kind: 'primitive', node, value: node.value }];
    case 'TemplateLiteral': {
      const value = node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
      return [{ kind: 'primitive', node, value }];
    }
    case 'UnaryExpression':
      return node.operator === 'void' ? nothing(node) : [{ kind: 'primitive', node }];
    case 'BinaryExpression':
    case 'UpdateExpression':
      return [{ kind: 'primitive', node }];
    case 'ObjectExpression':
      return [objectOf(frame, node, node.properties)];
    case 'ArrayExpression':
      return [arrayLiteral(frame, node)];
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return [functionOf(frame, node)];
    case 'Identifier':
      return valuesOfIdentifier(frame, node);
    case 'ThisExpression': {
      const owner = ownerAt(node);
      return owner ? [instanceOf(frame, owner)] : opaque(node);
    }
    case 'MemberExpression':
      return valuesOfAccess(frame, node) ?? valuesOfMember(frame, node);
    case 'CallExpression':
      return valuesOfCall(frame, node);
    case 'NewExpression':
      return valuesOfNew(frame, node);
    case 'AwaitExpression':
      return awaited(frame.valuesOf(node.argument));
    case 'ConditionalExpression':
      return [...frame.valuesOf(node.consequent), ...frame.valuesOf(node.alternate)];
    case 'LogicalExpression':
      return [...valuesOfLeft(frame, node), ...frame.valuesOf(node.right)];
    case 'SequenceExpression':
      return frame.valuesOf(node.expressions.at(-1) as Node);
    case 'AssignmentExpression':
      return node.operator === '=' ? frame.valuesOf(node.right) : opaque(node);
    default:
      return valuesOfAttribute(node) ?? opaque(node);
  }
}

function valuesOfMember(frame: Frame, node: TSESTree.MemberExpression): Values {
  const keys = node.computed ? frame.valuesOf(node.property) : [];
  const constants = keys.flatMap((key) =>
    key.kind === 'primitive' && key.value !== undefined ? String(key.value) : [],
  );
  const isKnown = keys.length > 0 && constants.length === keys.length;
  const names = isKnown ? [...new Set(constants)] : [keyOf(node) ?? ANY];
  const objects = frame.valuesOf(node.object);
  const values = names.flatMap((name) => read(objects, name));
  // An object of unlike values is no table: the code knows which keys it looks up, and we do not.
  if (names[0] === ANY && objectsIn(objects).length > 0 && areUnlike(values)) return opaque(node);
  // A member that may be empty is usually tested first, and conditions are not followed.
  return values.flatMap((value) => (isFalsy(value) ? opaque(node) : value));
}

function areUnlike(values: Values): boolean {
  const known = values.filter((value) => value.kind !== 'opaque' && !isFalsy(value));
  const kinds = known.map((each) =>
    each.kind === 'primitive' ? typeof (each.value ?? '') : each.kind,
  );
  return new Set(kinds).size > 1;
}

function valuesOfLeft(frame: Frame, { left, operator }: TSESTree.LogicalExpression): Values {
  // Which falsy value `&&` stops at makes no difference to any rule.
  if (operator === '&&') return [{ kind: 'primitive', node: left, value: false }];
  const isPassedOver = operator === '||' ? isFalsy : isNullish;
  return frame.valuesOf(left).filter((value) => !isPassedOver(value));
}

function valuesOfAttribute(node: Node): Values | undefined {
  const { type, value } = node as { type: string; value?: string };
  if (type === 'VLiteral') return [{ kind: 'primitive', node, value }];
  return type === 'VAttribute' ? [{ kind: 'primitive', node, value: true }] : undefined;
}
