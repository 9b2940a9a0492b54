import { is, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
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
import { homeOf } from './variables.js';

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
    if (isClassBody) interpreter.origin = { file: scope.file, node };
    interpreter.spend(1);
    value = is(node, 'CallNode')
      ? evaluateCall(node, scope, interpreter, true)
      : interpreter.evaluate(node, scope);
  }
  return value;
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

/** `return` or `next`. After one that may not be reached, all the rest is in doubt. */
export function leave(interpreter: Interpreter, activation: Activation, value: Value): Value {
  if (interpreter.doubt <= activation.doubt) activation.result = value;
  else if (!activation.mayHaveLeft) {
    activation.mayHaveLeft = true;
    interpreter.doubt++;
  }
  return value;
}

/** Runs the body of a method or block. */
export function runBody(interpreter: Interpreter, body: RubyNode | null, scope: Scope): Value {
  const last = interpreter.evaluate(body, scope);
  interpreter.doubt = scope.doubt;
  if (scope.mayHaveLeft) return UNKNOWN;
  return scope.result === undefined ? last : scope.result;
}
