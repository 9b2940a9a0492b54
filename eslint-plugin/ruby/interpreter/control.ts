import { is, walk, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import { evaluateCall } from './calls.js';
import { matches } from './objects.js';
import {
  doubtfully,
  force,
  truthOf,
  UNKNOWN,
  type Activation,
  type Interpreter,
  type Scope,
  type Value,
} from './values.js';
import { holderOf, homeOf, variablesOf } from './variables.js';

export function runStatements(
  nodes: readonly RubyNode[],
  scope: Scope,
  interpreter: Interpreter,
): Value {
  const home = homeOf(scope);
  const isClassBody = home === scope && !scope.called;
  const { patches } = scope.file.content;
  // A block may be called after its method has returned.
  const hadReturned = home.result !== undefined;
  let value: Value = null;
  for (const node of nodes) {
    if (scope.result !== undefined || (!hadReturned && home.result !== undefined)) break;
    // A patch runs when the class that it changes is loaded.
    if (patches.has(node)) continue;
    // A block has put the doubt back, though it may have returned for its method.
    if (home.mayHaveLeft && !hadReturned)
      interpreter.doubt = Math.max(interpreter.doubt, home.doubt + 1);
    if (isClassBody) interpreter.origin = { file: scope.file, node };
    value =
      isClassBody && scope.definee
        ? interpreter.runAlone(scope.definee.attached ?? scope.definee, () =>
            runStatement(node, scope, interpreter),
          )
        : runStatement(node, scope, interpreter);
  }
  return value;
}

function runStatement(node: RubyNode, scope: Scope, interpreter: Interpreter): Value {
  interpreter.spend(1);
  return is(node, 'CallNode')
    ? evaluateCall(node, scope, interpreter, true)
    : interpreter.evaluate(node, scope);
}

/** Where the condition is unknown, both ways are taken, in doubt. */
export function branch(
  interpreter: Interpreter,
  condition: boolean | undefined,
  then: () => Value,
  otherwise: () => Value,
): Value {
  if (condition !== undefined) return condition ? then() : otherwise();
  const first = doubtfully(interpreter, then);
  return first === doubtfully(interpreter, otherwise) ? first : UNKNOWN;
}

/** `left || right()` if `stopsAt` is true, and `left && right()` if it is false. */
export function shortCircuit(
  interpreter: Interpreter,
  left: Value,
  stopsAt: boolean,
  right: () => Value,
): Value {
  const truth = truthOf(left);
  return branch(interpreter, truth === undefined ? truth : truth === stopsAt, () => left, right);
}

export function runCase(
  node: RubyNodeOf<'CaseNode'>,
  scope: Scope,
  interpreter: Interpreter,
): Value {
  const subject = force(interpreter.evaluate(node.predicate, scope));
  const from = (index: number): Value => {
    const clause = node.conditions[index];
    if (!is(clause, 'WhenNode')) return interpreter.evaluate(node.elseClause, scope);
    const answers = clause.conditions.map((condition) => {
      const pattern = force(interpreter.evaluate(condition, scope));
      return truthOf(node.predicate ? matches(pattern, subject) : pattern);
    });
    return branch(
      interpreter,
      answers.includes(true) || (answers.includes(undefined) ? undefined : false),
      () => interpreter.evaluate(clause.statements, scope),
      () => from(index + 1),
    );
  };
  return from(0);
}

/** `next` or `break`. After one that may not be reached, all the rest is in doubt. */
export function leave(interpreter: Interpreter, activation: Activation, value: Value): Value {
  if (interpreter.doubt <= activation.doubt) activation.result = value;
  else if (!activation.mayHaveLeft) {
    activation.mayHaveLeft = true;
    interpreter.doubt++;
  }
  return value;
}

/** `break`, which ends this run of a block, and the call that runs it. */
export function breakOut(interpreter: Interpreter, scope: Scope, value: Value): Value {
  const { block } = scope;
  if (block && !block.isLambda) leave(interpreter, block, value);
  return leave(interpreter, scope, value);
}

/** `return`, which also ends each loop on the way to its method or lambda. */
export function returnFrom(interpreter: Interpreter, scope: Scope, value: Value): Value {
  const { doubt } = interpreter;
  for (
    let each: Scope | undefined = scope;
    each;
    each = each.block?.isLambda === false ? each.outer : undefined
  ) {
    for (const activation of each.block?.isLambda === false ? [each, each.block] : [each]) {
      if (doubt <= activation.doubt) activation.result = value;
      else activation.mayHaveLeft = true;
    }
  }
  if (scope.mayHaveLeft) interpreter.doubt++;
  return value;
}

/** Before code that runs an unknown number of times: what it assigns is unknown in every round. */
export function forgetAssigned(body: RubyNode | null, scope: Scope): void {
  walk(body, true, (node) => {
    const isWrite =
      is(node, 'LocalVariableWriteNode') || is(node, 'LocalVariableOperatorWriteNode');
    if (isWrite) holderOf(scope, node.name)?.locals.set(node.name, UNKNOWN);
    if (is(node, 'InstanceVariableOperatorWriteNode'))
      variablesOf(scope.self)?.set(node.name, UNKNOWN);
    return true;
  });
}

/** For syntax that is not followed: each of its parts may or may not run. */
export function runParts(node: RubyNode, scope: Scope, interpreter: Interpreter): Value {
  const parts: RubyNode[] = [];
  walk(node, true, (each) => each === node || void parts.push(each));
  for (const part of parts) doubtfully(interpreter, () => interpreter.evaluate(part, scope));
  return UNKNOWN;
}

/** Runs the body of a method or block. */
export function runBody(interpreter: Interpreter, body: RubyNode | null, scope: Scope): Value {
  const last = interpreter.evaluate(body, scope);
  interpreter.doubt = scope.doubt;
  if (scope.mayHaveLeft) return UNKNOWN;
  return scope.result === undefined ? last : scope.result;
}
