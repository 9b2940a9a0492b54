import { is, type Kind, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import { literalOf } from '../syntax.js';
import { argumentsIn, evaluateCall, evaluateSuper, hashOf } from './calls.js';
import {
  branch,
  breakOut,
  forgetAssigned,
  leave,
  returnFrom,
  runCase,
  runStatements,
  shortCircuit,
} from './control.js';
import { integerOf } from './numbers.js';
import { assign } from './parameters.js';
import { patternOf, stringOf } from './strings.js';
import {
  Block,
  doubtfully,
  force,
  moduleOf,
  RubyHash,
  truthOf,
  UNKNOWN,
  type Interpreter,
  type Scope,
  type Value,
} from './values.js';
import { homeOf, readLocal, variablesOf, write, writeLocal } from './variables.js';

export type Evaluator<Node> = (node: Node, scope: Scope, interpreter: Interpreter) => Value;

const MAX_RANGE = 1000;

const interpolate: Evaluator<{ parts: RubyNode[] }> = ({ parts }, scope, interpreter) => {
  const texts = parts.map((part) => stringOf(interpreter.evaluate(part, scope)));
  if (texts.includes(undefined)) return UNKNOWN;
  const text = texts.join('');
  interpreter.spend(text.length >> 4);
  return text;
};

const resultOf: Evaluator<RubyNodeOf<'ReturnNode' | 'NextNode' | 'BreakNode'>> = (
  node,
  scope,
  interpreter,
) => {
  const values = argumentsIn(node.arguments_?.arguments_ ?? [], scope, interpreter);
  return values.length > 1 ? values : (values[0] ?? null);
};

const loop: Evaluator<{ statements: RubyNode | null }> = (node, scope, interpreter) => {
  forgetAssigned(node.statements, scope);
  doubtfully(interpreter, () => interpreter.evaluate(node.statements, scope));
  return UNKNOWN;
};

const forgetLocal: Evaluator<{ name: string }> = ({ name }, scope, interpreter) =>
  writeLocal(interpreter, scope, name, UNKNOWN);
const forgetVariable: Evaluator<{ name: string }> = ({ name }, scope) =>
  write(variablesOf(scope.self), name, UNKNOWN, false);
// These are followed when the constant is asked for.
const declaration = (): Value => UNKNOWN;

const readVariable: Evaluator<{ name: string }> = ({ name }, scope) => {
  const variables = variablesOf(scope.self);
  return variables ? (variables.get(name) ?? null) : UNKNOWN;
};

const orWrite = (old: Value, store: () => Value): Value => (truthOf(old) === false ? store() : old);

/** How each kind of node is followed. `runParts` takes any other kind. */
export const EVALUATORS: { readonly [Name in Kind]?: Evaluator<RubyNodeOf<Name>> } = {
  NilNode: () => null,
  TrueNode: () => true,
  FalseNode: () => false,
  IntegerNode: (node, { file }) => integerOf(node, file.content.tree),
  FloatNode: ({ value }) => value,
  StringNode: ({ unescaped }) => unescaped.value,
  SymbolNode: ({ unescaped }) => unescaped.value,
  InterpolatedStringNode: interpolate,
  InterpolatedSymbolNode: interpolate,
  RegularExpressionNode: (node) => patternOf(node.unescaped.value, node.isIgnoreCase()),
  ArrayNode: ({ elements }, scope, interpreter) => {
    const items = argumentsIn(elements, scope, interpreter);
    const last = items.at(-1);
    return items.at(-2) === UNKNOWN && last instanceof RubyHash && last.isOpen ? UNKNOWN : items;
  },
  HashNode: ({ elements }, scope, interpreter) => hashOf(elements, scope, interpreter),
  RangeNode: (node, scope, interpreter) => {
    const first = interpreter.evaluate(node.left, scope);
    const last = interpreter.evaluate(node.right, scope);
    if (typeof first !== 'number' || typeof last !== 'number' || last - first > MAX_RANGE)
      return UNKNOWN;
    const length = last - first + (node.isExcludeEnd() ? 0 : 1);
    interpreter.spend(Math.max(length, 0));
    return Array.from({ length }, (_, index) => first + index);
  },
  LambdaNode: (node, scope, { doubt }) => new Block(node, scope, doubt),
  ClassNode: declaration,
  ModuleNode: declaration,
  // `STATES = [DRAFT = 'draft']` uses the value of one.
  ConstantWriteNode: ({ value }) => literalOf(value) ?? UNKNOWN,
  ConstantOrWriteNode: declaration,
  ConstantPathWriteNode: declaration,
  SelfNode: (_, scope) => scope.self,

  ConstantReadNode: ({ name }, scope, interpreter) => interpreter.constant(name, scope.nesting),
  ConstantPathNode: ({ parent, name }, scope, interpreter) =>
    parent
      ? interpreter.constantUnder(interpreter.evaluate(parent, scope), name ?? '')
      : interpreter.constant(name ?? ''),
  LocalVariableReadNode: ({ name }, scope) => {
    const value = readLocal(scope, name);
    return value === undefined ? UNKNOWN : value;
  },
  ItLocalVariableReadNode: (_, scope) => readLocal(scope, 'it') ?? null,
  LocalVariableWriteNode: ({ name, value }, scope, interpreter) =>
    writeLocal(interpreter, scope, name, interpreter.evaluate(value, scope)),
  LocalVariableOrWriteNode: ({ name, value }, scope, interpreter) =>
    orWrite(readLocal(scope, name) ?? null, () =>
      writeLocal(interpreter, scope, name, interpreter.evaluate(value, scope)),
    ),
  LocalVariableOperatorWriteNode: ({ name, value, binaryOperator }, scope, interpreter) => {
    const self = force(readLocal(scope, name));
    const args: Value[] = [interpreter.evaluate(value, scope)];
    return writeLocal(
      interpreter,
      scope,
      name,
      interpreter.send({ self, name: binaryOperator, args }),
    );
  },
  LocalVariableAndWriteNode: forgetLocal,
  LocalVariableTargetNode: forgetLocal,
  InstanceVariableAndWriteNode: forgetVariable,
  InstanceVariableTargetNode: forgetVariable,
  MultiWriteNode: (node, scope, interpreter) => {
    const values = new Map<string, Value>();
    assign(node, interpreter.evaluate(node.value, scope), values);
    for (const target of [node.rest, ...node.rights]) interpreter.evaluate(target, scope);
    values.forEach((value, name) =>
      name.startsWith('@')
        ? write(variablesOf(scope.self), name, value, interpreter.doubt > 0)
        : writeLocal(interpreter, scope, name, value),
    );
    return UNKNOWN;
  },
  InstanceVariableReadNode: readVariable,
  InstanceVariableWriteNode: ({ name, value }, scope, interpreter) =>
    write(variablesOf(scope.self), name, interpreter.evaluate(value, scope), interpreter.doubt > 0),
  InstanceVariableOrWriteNode: (node, scope, interpreter) =>
    orWrite(readVariable(node, scope, interpreter), () =>
      write(variablesOf(scope.self), node.name, interpreter.evaluate(node.value, scope), false),
    ),
  InstanceVariableOperatorWriteNode: (node, scope, interpreter) => {
    const self = readVariable(node, scope, interpreter);
    const args: Value[] = [interpreter.evaluate(node.value, scope)];
    const value = interpreter.send({ self: force(self), name: node.binaryOperator, args });
    return write(variablesOf(scope.self), node.name, value, interpreter.doubt > 0);
  },
  IndexOrWriteNode: (node, scope, interpreter) => {
    const self = force(interpreter.evaluate(node.receiver, scope));
    const args = argumentsIn(node.arguments_?.arguments_ ?? [], scope, interpreter);
    return orWrite(interpreter.send({ self, name: '[]', args }), () =>
      interpreter.send({
        self,
        name: '[]=',
        args: [...args, interpreter.evaluate(node.value, scope)],
      }),
    );
  },
  IndexOperatorWriteNode: (node, scope, interpreter) => {
    const self = force(interpreter.evaluate(node.receiver, scope));
    const args = argumentsIn(node.arguments_?.arguments_ ?? [], scope, interpreter);
    const old = force(interpreter.send({ self, name: '[]', args }));
    const value = interpreter.send({
      self: old,
      name: node.binaryOperator,
      args: [interpreter.evaluate(node.value, scope)],
    });
    return interpreter.send({ self, name: '[]=', args: [...args, value] });
  },
  CallOperatorWriteNode: (node, scope, interpreter) => {
    const self = force(interpreter.evaluate(node.receiver, scope));
    const old = force(interpreter.send({ self, name: node.readName, args: [] }));
    const value = interpreter.send({
      self: old,
      name: node.binaryOperator,
      args: [interpreter.evaluate(node.value, scope)],
    });
    return interpreter.send({ self, name: node.writeName, args: [value] });
  },
  DefinedNode: ({ value }, scope) =>
    is(value, 'InstanceVariableReadNode')
      ? (variablesOf(scope.self)?.has(value.name) ?? UNKNOWN)
      : UNKNOWN,

  StatementsNode: ({ body }, scope, interpreter) => runStatements(body, scope, interpreter),
  ParenthesesNode: ({ body }, scope, interpreter) => interpreter.evaluate(body, scope),
  ImplicitNode: ({ value }, scope, interpreter) => interpreter.evaluate(value, scope),
  EmbeddedStatementsNode: ({ statements }, scope, interpreter) =>
    interpreter.evaluate(statements, scope),
  BeginNode: ({ statements, elseClause, ensureClause }, scope, interpreter) => {
    const value = interpreter.evaluate(statements, scope);
    const result = elseClause ? interpreter.evaluate(elseClause, scope) : value;
    interpreter.evaluate(ensureClause?.statements, scope);
    return result;
  },
  ElseNode: ({ statements }, scope, interpreter) => interpreter.evaluate(statements, scope),
  RescueModifierNode: ({ expression }, scope, interpreter) =>
    interpreter.evaluate(expression, scope),
  IfNode: (node, scope, interpreter) =>
    branch(
      interpreter,
      truthOf(interpreter.evaluate(node.predicate, scope)),
      () => interpreter.evaluate(node.statements, scope),
      () => interpreter.evaluate(node.subsequent, scope),
    ),
  UnlessNode: (node, scope, interpreter) =>
    branch(
      interpreter,
      truthOf(interpreter.evaluate(node.predicate, scope)),
      () => interpreter.evaluate(node.elseClause, scope),
      () => interpreter.evaluate(node.statements, scope),
    ),
  OrNode: ({ left, right }, scope, interpreter) =>
    shortCircuit(interpreter, interpreter.evaluate(left, scope), true, () =>
      interpreter.evaluate(right, scope),
    ),
  AndNode: ({ left, right }, scope, interpreter) =>
    shortCircuit(interpreter, interpreter.evaluate(left, scope), false, () =>
      interpreter.evaluate(right, scope),
    ),
  CaseNode: runCase,
  WhileNode: loop,
  UntilNode: loop,
  ForNode: loop,
  ReturnNode: (node, scope, interpreter) =>
    returnFrom(interpreter, scope, resultOf(node, scope, interpreter)),
  BreakNode: (node, scope, interpreter) =>
    breakOut(interpreter, scope, resultOf(node, scope, interpreter)),
  NextNode: (node, scope, interpreter) =>
    leave(interpreter, scope, resultOf(node, scope, interpreter)),

  CallNode: evaluateCall,
  SuperNode: evaluateSuper,
  ForwardingSuperNode: evaluateSuper,
  YieldNode: (node, scope, interpreter) => {
    const args = argumentsIn(node.arguments_?.arguments_ ?? [], scope, interpreter);
    return interpreter.yieldTo(homeOf(scope).called?.call.block, args);
  },

  DefNode: (node, scope, interpreter) => {
    const { name, receiver } = node;
    const owner = receiver
      ? moduleOf(interpreter.evaluate(receiver, scope))?.singleton
      : scope.definee;
    owner?.methods.set(name, { name, owner, node, scope, isPrivate: !receiver && scope.isPrivate });
    return name;
  },
  AliasMethodNode: ({ newName, oldName }, scope, interpreter) => {
    const args = argumentsIn([newName, oldName], scope, interpreter);
    return interpreter.send({ self: scope.definee ?? UNKNOWN, name: 'alias_method', args });
  },
  SingletonClassNode: ({ expression, body }, scope, interpreter) => {
    const definee = moduleOf(interpreter.evaluate(expression, scope))?.singleton;
    if (!definee) return UNKNOWN;
    const { file, nesting } = scope;
    const { doubt } = interpreter;
    return interpreter.evaluate(body, {
      self: definee,
      definee,
      file,
      nesting,
      doubt,
      locals: new Map(),
    });
  },
};
