import { is, type Kind, type RubyNode, type RubyNodeOf } from '../../../parsers/ruby-nodes.js';
import { argumentsIn, evaluateCall, evaluateSuper, hashOf } from './calls.js';
import { branch, leave, runCase, runStatements, shortCircuit } from './control.js';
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
  type Machine,
  type Scope,
  type Value,
} from './values.js';
import { homeOf, readLocal, variablesOf, write, writeLocal } from './variables.js';

export type Evaluator<Node> = (node: Node, scope: Scope, machine: Machine) => Value;

const MAX_RANGE = 1000;

const interpolate: Evaluator<{ parts: RubyNode[] }> = ({ parts }, scope, machine) => {
  const texts = parts.map((part) => stringOf(machine.evaluate(part, scope)));
  if (texts.includes(undefined)) return UNKNOWN;
  const text = texts.join('');
  machine.spend(text.length >> 4);
  return text;
};

const resultOf: Evaluator<RubyNodeOf<'ReturnNode' | 'NextNode'>> = (node, scope, machine) => {
  const values = argumentsIn(node.arguments_?.arguments_ ?? [], scope, machine);
  return values.length > 1 ? values : (values[0] ?? null);
};

const loop: Evaluator<{ statements: RubyNode | null }> = (node, scope, machine) => {
  doubtfully(machine, () => machine.evaluate(node.statements, scope));
  return UNKNOWN;
};

const readVariable: Evaluator<{ name: string }> = ({ name }, scope) => {
  const variables = variablesOf(scope);
  return variables ? (variables.get(name) ?? null) : UNKNOWN;
};

const memoize = (old: Value, store: () => Value): Value => (truthOf(old) === false ? store() : old);

/** How each kind of node is followed. Any other kind is unknown. */
export const EVALUATORS: { readonly [Name in Kind]?: Evaluator<RubyNodeOf<Name>> } = {
  NilNode: () => null,
  TrueNode: () => true,
  FalseNode: () => false,
  IntegerNode: ({ value }) => Number(value),
  FloatNode: ({ value }) => value,
  StringNode: ({ unescaped }) => unescaped.value,
  SymbolNode: ({ unescaped }) => unescaped.value,
  InterpolatedStringNode: interpolate,
  InterpolatedSymbolNode: interpolate,
  RegularExpressionNode: (node) => patternOf(node.unescaped.value, node.isIgnoreCase()),
  ArrayNode: ({ elements }, scope, machine) => {
    const items = argumentsIn(elements, scope, machine);
    const last = items.at(-1);
    return items.at(-2) === UNKNOWN && last instanceof RubyHash && last.isOpen ? UNKNOWN : items;
  },
  HashNode: ({ elements }, scope, machine) => hashOf(elements, scope, machine),
  RangeNode: (node, scope, machine) => {
    const first = machine.evaluate(node.left, scope);
    const last = machine.evaluate(node.right, scope);
    if (typeof first !== 'number' || typeof last !== 'number' || last - first > MAX_RANGE)
      return UNKNOWN;
    const length = last - first + (node.isExcludeEnd() ? 0 : 1);
    machine.spend(Math.max(length, 0));
    return Array.from({ length }, (_, index) => first + index);
  },
  LambdaNode: (node, scope) => new Block(node, scope),
  SelfNode: (_, scope) => scope.self,

  ConstantReadNode: ({ name }, scope, machine) => machine.constant(name, scope.nesting),
  ConstantPathNode: ({ parent, name }, scope, machine) =>
    parent
      ? machine.constantUnder(machine.evaluate(parent, scope), name ?? '')
      : machine.constant(name ?? ''),
  LocalVariableReadNode: ({ name }, scope) => {
    const value = readLocal(scope, name);
    return value === undefined ? UNKNOWN : value;
  },
  ItLocalVariableReadNode: (_, scope) => readLocal(scope, 'it') ?? null,
  LocalVariableWriteNode: ({ name, value }, scope, machine) =>
    writeLocal(machine, scope, name, machine.evaluate(value, scope)),
  LocalVariableOrWriteNode: ({ name, value }, scope, machine) =>
    memoize(readLocal(scope, name) ?? null, () =>
      writeLocal(machine, scope, name, machine.evaluate(value, scope)),
    ),
  LocalVariableOperatorWriteNode: ({ name, value, binaryOperator }, scope, machine) => {
    const self = force(readLocal(scope, name));
    const args: Value[] = [machine.evaluate(value, scope)];
    return writeLocal(machine, scope, name, machine.send({ self, name: binaryOperator, args }));
  },
  MultiWriteNode: (node, scope, machine) => {
    assign(node, machine.evaluate(node.value, scope), scope.locals);
    return UNKNOWN;
  },
  InstanceVariableReadNode: readVariable,
  InstanceVariableWriteNode: ({ name, value }, scope, machine) =>
    write(variablesOf(scope), name, machine.evaluate(value, scope), machine.doubt > 0),
  InstanceVariableOrWriteNode: (node, scope, machine) =>
    memoize(readVariable(node, scope, machine), () =>
      write(variablesOf(scope), node.name, machine.evaluate(node.value, scope), false),
    ),
  InstanceVariableOperatorWriteNode: (node, scope, machine) => {
    const self = readVariable(node, scope, machine);
    const args: Value[] = [machine.evaluate(node.value, scope)];
    const value = machine.send({ self: force(self), name: node.binaryOperator, args });
    return write(variablesOf(scope), node.name, value, machine.doubt > 0);
  },
  IndexOrWriteNode: (node, scope, machine) => {
    const self = force(machine.evaluate(node.receiver, scope));
    const args = argumentsIn(node.arguments_?.arguments_ ?? [], scope, machine);
    return memoize(machine.send({ self, name: '[]', args }), () =>
      machine.send({ self, name: '[]=', args: [...args, machine.evaluate(node.value, scope)] }),
    );
  },
  DefinedNode: ({ value }, scope) =>
    is(value, 'InstanceVariableReadNode')
      ? (variablesOf(scope)?.has(value.name) ?? UNKNOWN)
      : UNKNOWN,

  StatementsNode: ({ body }, scope, machine) => runStatements(body, scope, machine),
  ParenthesesNode: ({ body }, scope, machine) => machine.evaluate(body, scope),
  ImplicitNode: ({ value }, scope, machine) => machine.evaluate(value, scope),
  EmbeddedStatementsNode: ({ statements }, scope, machine) => machine.evaluate(statements, scope),
  BeginNode: ({ statements }, scope, machine) => machine.evaluate(statements, scope),
  ElseNode: ({ statements }, scope, machine) => machine.evaluate(statements, scope),
  RescueModifierNode: ({ expression }, scope, machine) => machine.evaluate(expression, scope),
  IfNode: (node, scope, machine) =>
    branch(
      machine,
      truthOf(machine.evaluate(node.predicate, scope)),
      () => machine.evaluate(node.statements, scope),
      () => machine.evaluate(node.subsequent, scope),
    ),
  UnlessNode: (node, scope, machine) =>
    branch(
      machine,
      truthOf(machine.evaluate(node.predicate, scope)),
      () => machine.evaluate(node.elseClause, scope),
      () => machine.evaluate(node.statements, scope),
    ),
  OrNode: ({ left, right }, scope, machine) =>
    shortCircuit(machine, machine.evaluate(left, scope), true, () =>
      machine.evaluate(right, scope),
    ),
  AndNode: ({ left, right }, scope, machine) =>
    shortCircuit(machine, machine.evaluate(left, scope), false, () =>
      machine.evaluate(right, scope),
    ),
  CaseNode: runCase,
  WhileNode: loop,
  UntilNode: loop,
  ForNode: loop,
  ReturnNode: (node, scope, machine) =>
    leave(machine, homeOf(scope), resultOf(node, scope, machine)),
  NextNode: (node, scope, machine) => leave(machine, scope, resultOf(node, scope, machine)),

  CallNode: evaluateCall,
  SuperNode: evaluateSuper,
  ForwardingSuperNode: evaluateSuper,
  YieldNode: (node, scope, machine) => {
    const args = argumentsIn(node.arguments_?.arguments_ ?? [], scope, machine);
    return machine.yieldTo(homeOf(scope).called?.call.block, args);
  },

  DefNode: (node, scope, machine) => {
    const { name, receiver } = node;
    const owner = receiver ? moduleOf(machine.evaluate(receiver, scope))?.singleton : scope.definee;
    owner?.methods.set(name, { name, owner, node, scope, isPrivate: !receiver && scope.isPrivate });
    return name;
  },
  AliasMethodNode: ({ newName, oldName }, scope, machine) => {
    const args = argumentsIn([newName, oldName], scope, machine);
    return machine.send({ self: scope.definee ?? UNKNOWN, name: 'alias_method', args });
  },
  SingletonClassNode: ({ expression, body }, scope, machine) => {
    const definee = moduleOf(machine.evaluate(expression, scope))?.singleton;
    if (!definee) return UNKNOWN;
    const { file, nesting } = scope;
    const { doubt } = machine;
    return machine.evaluate(body, {
      self: definee,
      definee,
      file,
      nesting,
      doubt,
      locals: new Map(),
    });
  },
};
