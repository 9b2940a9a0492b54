import { is, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import { literalOf, type Call } from '../syntax.js';
import { currentArguments } from './parameters.js';
import {
  Block,
  Deferred,
  force,
  RubyHash,
  UNKNOWN,
  type Interpreter,
  type Invocation,
  type Scope,
  type Value,
} from './values.js';
import { homeOf, readLocal, variablesOf, write, writeLocal } from './variables.js';

const CHANGES_TEXT = /^(?:<<|\[\]=|concat|prepend|insert|replace|clear|\w+!)$/;

export function evaluateCall(
  node: Call,
  scope: Scope,
  interpreter: Interpreter,
  isStatement = false,
): Value {
  const self = node.receiver ? force(interpreter.evaluate(node.receiver, scope)) : scope.self;
  if (self === null && node.isSafeNavigation()) return null;
  const { name } = node;
  const nodes = node.arguments_?.arguments_ ?? [];
  if (name === '[]' && is(nodes[0], 'RangeNode'))
    return sliceOf(self, nodes[0], scope, interpreter);
  const args = argumentsIn(
    nodes,
    scope,
    interpreter,
    interpreter.library.deferringMethods.has(name),
  );
  const block = blockIn(node.block, nodes, scope, interpreter);
  const site = { file: scope.file, node };
  const call: Invocation & { scope: Scope } = { self, name, args, block, site, scope, isStatement };
  if (typeof self === 'string' && CHANGES_TEXT.test(name))
    return changeText(node, call, interpreter);
  const result = interpreter.send(call);
  if (!(block instanceof Block) || block.node !== node.block) return result;
  return block.mayHaveLeft ? UNKNOWN : block.result === undefined ? result : block.result;
}

// Strings are values here, so the variable that holds one gets its new text.
function changeText(
  { receiver }: Call,
  call: Invocation & { scope: Scope },
  interpreter: Interpreter,
): Value {
  const { name, scope } = call;
  const text = interpreter.send({ ...call, name: name === '<<' ? '+' : name.replace(/!$/, '') });
  if (is(receiver, 'LocalVariableReadNode')) writeLocal(interpreter, scope, receiver.name, text);
  if (is(receiver, 'InstanceVariableReadNode'))
    write(variablesOf(scope.self), receiver.name, text, interpreter.doubt > 0);
  return text;
}

// `parts[1..]`
function sliceOf(
  self: Value,
  range: RubyNodeOf<'RangeNode'>,
  scope: Scope,
  interpreter: Interpreter,
): Value {
  const start = interpreter.evaluate(range.left, scope) ?? 0;
  const last = interpreter.evaluate(range.right, scope);
  const isSequence = typeof self === 'string' || (Array.isArray(self) && !self.includes(UNKNOWN));
  if (!isSequence || typeof start !== 'number') return UNKNOWN;
  if (typeof last !== 'number') return last === null ? self.slice(start) : UNKNOWN;
  return self.slice(start, range.isExcludeEnd() ? last : last + 1 || undefined);
}

export function evaluateSuper(
  node: RubyNodeOf<'SuperNode' | 'ForwardingSuperNode'>,
  scope: Scope,
  interpreter: Interpreter,
): Value {
  const home = homeOf(scope);
  if (!home.called?.method.node) return UNKNOWN;
  const { method, call } = home.called;
  const nodes = is(node, 'SuperNode') ? (node.arguments_?.arguments_ ?? []) : undefined;
  const args = nodes
    ? argumentsIn(nodes, scope, interpreter)
    : currentArguments(home.called.method.node, home);
  const block = blockIn(node.block, [], scope, interpreter) ?? call.block;
  return interpreter.send({ ...call, name: method.name, args, block }, method.owner);
}

function blockIn(
  node: RubyNode | null,
  args: readonly RubyNode[],
  scope: Scope,
  interpreter: Interpreter,
): Value | undefined {
  if (is(node, 'BlockNode')) return new Block(node, scope, interpreter.doubt);
  if (!is(node, 'BlockArgumentNode') && !is(args.at(-1), 'ForwardingArgumentsNode'))
    return undefined;
  const expression = is(node, 'BlockArgumentNode') && node.expression;
  return (
    (expression ? interpreter.evaluate(expression, scope) : readLocal(scope, '&')) ?? undefined
  );
}

/** After a `*` of something unknown, the list ends in `UNKNOWN` and an open hash. */
export function argumentsIn(
  nodes: readonly RubyNode[],
  scope: Scope,
  interpreter: Interpreter,
  defers = false,
): Value[] {
  const values: Value[] = [];
  for (const node of nodes) {
    if (is(node, 'SplatNode') || is(node, 'ForwardingArgumentsNode')) {
      const sign = is(node, 'SplatNode') ? '*' : '...';
      const expression = is(node, 'SplatNode') && node.expression;
      const items = force(
        expression ? interpreter.evaluate(expression, scope) : readLocal(scope, sign),
      );
      if (items === UNKNOWN) return [...values, UNKNOWN, new RubyHash().absorb(UNKNOWN)];
      const list = Array.isArray(items) ? items : items === null ? [] : [items];
      interpreter.spend(list.length);
      for (const item of list) values.push(item);
    } else if (is(node, 'KeywordHashNode')) {
      const keywords = hashOf(node.elements, scope, interpreter, defers);
      if (keywords.size > 0 || keywords.isOpen) values.push(keywords);
    } else {
      values.push(valueOf(node, scope, interpreter, defers && startsAtConstant(node)));
    }
  }
  return values;
}

export function hashOf(
  elements: readonly RubyNode[],
  scope: Scope,
  interpreter: Interpreter,
  defers = false,
): RubyHash {
  const hash = new RubyHash();
  for (const element of elements) {
    if (is(element, 'AssocSplatNode')) {
      const { value } = element;
      hash.absorb(force(value ? interpreter.evaluate(value, scope) : readLocal(scope, '**')));
    } else if (is(element, 'AssocNode')) {
      const key = literalOf(element.key) ?? force(interpreter.evaluate(element.key, scope));
      const { value } = element;
      const waits = key === 'description' ? is(value, 'CallNode') : startsAtConstant(value);
      if (key === UNKNOWN) hash.isOpen = true;
      else hash.set(key, valueOf(value, scope, interpreter, defers && waits));
    }
  }
  return hash;
}

function valueOf(node: RubyNode, scope: Scope, interpreter: Interpreter, waits: boolean): Value {
  if (!waits) return interpreter.evaluate(node, scope);
  return new Deferred(() => interpreter.apart(() => interpreter.evaluate(node, scope)));
}

// `Types::Issue`, `Types::Issue.connection_type` or `[Types::Issue]`.
function startsAtConstant(node: RubyNode): boolean {
  let start: RubyNode | null | undefined = is(node, 'ArrayNode') ? node.elements[0] : node;
  while (is(start, 'CallNode')) start = start.receiver;
  return is(start, 'ConstantReadNode') || is(start, 'ConstantPathNode');
}
