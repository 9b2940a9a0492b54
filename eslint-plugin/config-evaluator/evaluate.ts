/*
 * Works out the value of an expression from its syntax tree. Nothing is run: whatever is not a
 * constant, or a function that only puts constants together, is unknown.
 */
import type * as Syntax from '@babel/types';
import type { Range } from '../common/text-file.js';
import { callMethod } from './builtins.js';
import { childOf, lazy, lookUp, type Scope } from './scope.js';
import {
  Callable,
  Either,
  Fields,
  isList,
  isTruthy,
  itemsOf,
  joinTexts,
  memberOf,
  optionsOf,
  plainText,
  stringOf,
  Text,
  Unknown,
  type Field,
  type Value,
} from './values.js';

const MAX_STEPS = 50_000;
const MAX_DEPTH = 300;
const MAX_LENGTH = 100_000;

export function evaluate(node: Syntax.Node, scope: Scope): Value {
  const { budget, file } = scope;
  budget.steps = (budget.depth === 0 ? MAX_STEPS : budget.steps) - 1;
  budget.depth += 1;
  const value = budget.steps > 0 && budget.depth < MAX_DEPTH ? valueOf(node, scope) : new Unknown();
  budget.depth -= 1;
  const isPlaced = !(value instanceof Unknown) || value.place !== undefined;
  return isPlaced ? value : new Unknown({ file, offset: node.start ?? 0 }, value.args);
}

function valueOf(node: Syntax.Node, scope: Scope): Value {
  switch (node.type) {
    case 'StringLiteral': {
      const [start, end] = rangeOf(node);
      return literalText(node.value, [start + 1, end - 1], scope.file.text.charAt(start), scope);
    }
    case 'TemplateLiteral':
      return concatenate(
        node.quasis.flatMap((quasi, index) => {
          const text = literalText(quasi.value.cooked ?? '', rangeOf(quasi), '`', scope);
          const expression = node.expressions[index];
          return expression ? [text, evaluate(expression, scope)] : [text];
        }),
      );
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'RegExpLiteral':
      return patternOf(node);
    case 'Identifier':
      return lookUp(scope, node.name);
    case 'MetaProperty':
      return lookUp(scope, 'import.meta');
    case 'ArrayExpression':
      return listOf(node.elements, scope);
    case 'ObjectExpression':
      return objectOf(node, scope);
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const key = stringOf(keyOf(node.property, node.computed, scope));
      return key === undefined ? new Unknown() : memberOf(evaluate(node.object, scope), key);
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return resultOf(node.callee, listOf(node.arguments, scope), scope);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
      return functionOf(node, scope);
    case 'ConditionalExpression':
      return choose(
        evaluate(node.test, scope),
        () => evaluate(node.consequent, scope),
        () => evaluate(node.alternate, scope),
      );
    case 'LogicalExpression':
      return logicalValue(node, scope);
    case 'BinaryExpression':
      return binaryValue(node.operator, evaluate(node.left, scope), evaluate(node.right, scope));
    case 'UnaryExpression': {
      const value = evaluate(node.argument, scope);
      if (node.operator === '-' && typeof value === 'number') return -value;
      const truth = node.operator === '!' ? isTruthy(value) : undefined;
      return truth === undefined ? new Unknown() : !truth;
    }
    case 'AwaitExpression':
      return evaluate(node.argument, scope);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return evaluate(node.expression, scope);
    default:
      return new Unknown();
  }
}

function rangeOf({ start, end }: Syntax.Node): Range {
  return [start ?? 0, end ?? 0];
}

function literalText(value: string, range: Range, quote: string, { file }: Scope): Text {
  return new Text([{ value, literal: { file, range, quote } }]);
}

function patternOf({ pattern, flags }: Syntax.RegExpLiteral): Value {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return new Unknown();
  }
}

function concatenate(values: readonly Value[]): Value {
  const texts = values.map((value) => (typeof value === 'number' ? plainText(`${value}`) : value));
  if (!texts.every((text) => text instanceof Text)) return new Unknown();
  const size = texts.reduce((sum, { value, parts }) => sum + value.length + parts.length, 0);
  return size > MAX_LENGTH ? new Unknown() : joinTexts(...texts);
}

function listOf(nodes: readonly (Syntax.Node | null)[], scope: Scope): Value[] {
  const items = nodes.flatMap((node): readonly Value[] => {
    if (node?.type !== 'SpreadElement') return [node && evaluate(node, scope)];
    const spread = evaluate(node.argument, scope);
    return isList(spread) ? spread : itemsOf(spread);
  });
  return items.length > MAX_LENGTH ? [new Unknown()] : items;
}

function keyOf(node: Syntax.Node, isComputed: boolean, scope: Scope): Value {
  return node.type === 'Identifier' && !isComputed
    ? plainText(node.name)
    : concatenate([evaluate(node, scope)]);
}

function objectOf({ properties }: Syntax.ObjectExpression, scope: Scope): Fields {
  const fields = new Map<string, Field>();
  let hasUnknownKey = false;
  for (const property of properties) {
    if (property.type === 'SpreadElement') {
      for (const option of optionsOf(evaluate(property.argument, scope))) {
        if (option instanceof Fields) option.fields.forEach((field, key) => fields.set(key, field));
      }
      continue;
    }
    const key = keyOf(property.key, property.computed, scope);
    hasUnknownKey ||= !(key instanceof Text);
    if (!(key instanceof Text)) continue;
    const node = property.type === 'ObjectProperty' ? property.value : property;
    const source = { file: scope.file, range: rangeOf(property) };
    fields.set(key.value, { key, value: lazy(() => evaluate(node, scope)), source });
  }
  return new Fields(fields, hasUnknownKey);
}

function resultOf(callee: Syntax.Node, args: readonly Value[], scope: Scope): Value {
  if (callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression') {
    const name = stringOf(keyOf(callee.property, callee.computed, scope)) ?? '';
    const result = callMethod(evaluate(callee.object, scope), name, args);
    if (result !== undefined) return result;
  }
  const called = evaluate(callee, scope);
  const result = called instanceof Callable ? called.call(args) : new Unknown();
  return result instanceof Unknown && result.args.length === 0
    ? new Unknown(undefined, args)
    : result;
}

function choose(test: Value, ifTrue: () => Value, ifFalse: () => Value): Value {
  const truth = isTruthy(test);
  if (truth === undefined) return new Either([ifTrue(), ifFalse()]);
  return truth ? ifTrue() : ifFalse();
}

function logicalValue(node: Syntax.LogicalExpression, scope: Scope): Value {
  const left = evaluate(node.left, scope);
  const right = (): Value => evaluate(node.right, scope);
  if (node.operator === '&&') return choose(left, right, () => false);
  if (node.operator === '||' || isTruthy(left) === undefined)
    return choose(left, () => left, right);
  return left ?? right();
}

function binaryValue(operator: string, left: Value, right: Value): Value {
  if (operator === '+') {
    const isSum = typeof left === 'number' && typeof right === 'number';
    return isSum ? left + right : concatenate([left, right]);
  }
  const [a, b] = [left, right].map((value) => stringOf(value) ?? value);
  const isKnown = [a, b].every((value) => value === null || typeof value !== 'object');
  if (!isKnown || !['===', '!=='].includes(operator)) return new Unknown();
  return (a === b) === (operator === '===');
}

function functionOf(node: Syntax.Function, outer: Scope): Callable {
  const text = outer.file.text.slice(...rangeOf(node.body));
  return new Callable((args) => {
    const scope = childOf(outer);
    node.params.forEach((parameter, index) => {
      const isReassigned = parameter.type === 'Identifier' && assignmentsTo(parameter, text) > 0;
      const value = parameter.type === 'RestElement' ? args.slice(index) : args[index];
      bind(parameter, () => (isReassigned ? new Unknown() : value), scope);
    });
    if (node.body.type !== 'BlockStatement') return evaluate(node.body, scope);
    return returnedBy([node.body], scope, () => undefined);
  });
}

/** What some statements return, or else what the statements after them do. */
function returnedBy(statements: readonly Syntax.Node[], scope: Scope, after: () => Value): Value {
  const index = statements.findIndex((statement) => mayLeave(statement, scope));
  const statement = statements[index];
  if (!statement) return after();
  const rest = lazy(() => returnedBy(statements.slice(index + 1), scope, after));
  const branch = (node?: Syntax.Node | null): Value => returnedBy(node ? [node] : [], scope, rest);

  switch (statement.type) {
    case 'ReturnStatement':
      return statement.argument ? evaluate(statement.argument, scope) : undefined;
    case 'BlockStatement': {
      const inner = childOf(scope);
      declare(statement.body, inner);
      return returnedBy(statement.body, inner, rest);
    }
    case 'IfStatement':
      return choose(
        evaluate(statement.test, scope),
        () => branch(statement.consequent),
        () => branch(statement.alternate),
      );
    default:
      return new Unknown();
  }
}

function mayLeave(statement: Syntax.Node, { file }: Scope): boolean {
  if (/Declaration$|^ExpressionStatement$/.test(statement.type)) return false;
  return /\breturn\b/.test(file.text.slice(...rangeOf(statement)));
}

/** Adds the variables and functions of a block to its scope. */
export function declare(statements: readonly Syntax.Node[], scope: Scope): void {
  const [first, last] = [statements[0], statements.at(-1)];
  const text = scope.file.text.slice(first?.start ?? 0, last?.end ?? 0);

  for (const statement of statements) {
    const node = ('declaration' in statement && statement.declaration) || statement;
    if (node.type === 'FunctionDeclaration' && node.id) {
      scope.names.set(node.id.name, () => functionOf(node, scope));
    }
    if (node.type !== 'VariableDeclaration') continue;
    for (const { id, init } of node.declarations) {
      const value = lazy(() => {
        const isFixed =
          node.kind === 'const' || (id.type === 'Identifier' && assignmentsTo(id, text) <= 1);
        const initial = init && isFixed ? evaluate(init, scope) : new Unknown();
        if (!isList(initial) || id.type !== 'Identifier') return initial;
        return [...initial, ...statements.flatMap((each) => pushedBy(each, id.name, scope))];
      });
      bind(id, value, scope);
    }
  }
}

function assignmentsTo({ name }: Syntax.Identifier, text: string): number {
  const escaped = name.replaceAll('$', '\\$');
  const assignment = String.raw`(?<![\w$.])${escaped}\s*(?:\+\+|(?:\+|\|\||\?\?)?=(?![=>]))`;
  return text.match(new RegExp(assignment, 'g'))?.length ?? 0;
}

/** The items that a statement may add to a list. */
function pushedBy(node: Syntax.Node | null | undefined, list: string, scope: Scope): Value[] {
  if (!node) return [];
  const written = scope.file.text.slice(...rangeOf(node));
  if (!written.includes(`${list}.push(`) && !written.includes(`${list}.unshift(`)) return [];

  if (node.type === 'IfStatement') {
    const truth = isTruthy(evaluate(node.test, scope));
    const branches = [truth !== false && node.consequent, truth !== true && node.alternate];
    return branches.flatMap((branch) => pushedBy(branch || undefined, list, scope));
  }
  if (node.type === 'BlockStatement') {
    const inner = childOf(scope);
    declare(node.body, inner);
    return node.body.flatMap((statement) => pushedBy(statement, list, inner));
  }
  const call = node.type === 'ExpressionStatement' ? node.expression : undefined;
  return call?.type === 'CallExpression' && written.startsWith(`${list}.`)
    ? listOf(call.arguments, scope)
    : [new Unknown({ file: scope.file, offset: node.start ?? 0 })];
}

function bind(pattern: Syntax.Node | null, value: () => Value, scope: Scope): void {
  switch (pattern?.type) {
    case 'Identifier':
      scope.names.set(pattern.name, value);
      break;
    case 'RestElement':
      bind(pattern.argument, value, scope);
      break;
    case 'AssignmentPattern':
      bind(
        pattern.left,
        () => (value() === undefined ? evaluate(pattern.right, scope) : value()),
        scope,
      );
      break;
    case 'ArrayPattern':
      pattern.elements.forEach((element, index) => {
        const isRest = element?.type === 'RestElement';
        bind(element, () => (isRest ? new Unknown() : memberOf(value(), `${index}`)), scope);
      });
      break;
    case 'ObjectPattern':
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') {
          bind(property, () => new Unknown(), scope);
        } else {
          const key = stringOf(keyOf(property.key, property.computed, scope));
          bind(property.value, () => (key ? memberOf(value(), key) : new Unknown()), scope);
        }
      }
  }
}
