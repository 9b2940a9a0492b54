import { is, type RubyNode, type RubyNodeOf } from '../../../parsers/ruby-nodes.js';
import { evaluateCall } from './calls.js';
import { matches } from './objects.js';
import {
  doubtfully,
  force,
  truthOf,
  UNKNOWN,
  type Activation,
  type Machine,
  type Scope,
  type Value,
} from './values.js';
import { homeOf } from './variables.js';

export function runStatements(nodes: readonly RubyNode[], scope: Scope, machine: Machine): Value {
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
    if (isClassBody) machine.origin = { file: scope.file, node };
    machine.spend(1);
    value = is(node, 'CallNode')
      ? evaluateCall(node, scope, machine, true)
      : machine.evaluate(node, scope);
  }
  return value;
}

/** Where the condition is unknown, both ways are taken, in doubt. */
export function branch(
  machine: Machine,
  condition: boolean | undefined,
  then: () => Value,
  otherwise: () => Value,
): Value {
  if (condition !== undefined) return condition ? then() : otherwise();
  const first = doubtfully(machine, then);
  return first === doubtfully(machine, otherwise) ? first : UNKNOWN;
}

/** `left || right()` if `stopsAt` is true, and `left && right()` if it is false. */
export function shortCircuit(
  machine: Machine,
  left: Value,
  stopsAt: boolean,
  right: () => Value,
): Value {
  const truth = truthOf(left);
  return branch(machine, truth === undefined ? truth : truth === stopsAt, () => left, right);
}

export function runCase(node: RubyNodeOf<'CaseNode'>, scope: Scope, machine: Machine): Value {
  const subject = force(machine.evaluate(node.predicate, scope));
  const from = (index: number): Value => {
    const clause = node.conditions[index];
    if (!is(clause, 'WhenNode')) return machine.evaluate(node.elseClause, scope);
    const answers = clause.conditions.map((condition) => {
      const pattern = force(machine.evaluate(condition, scope));
      return truthOf(node.predicate ? matches(pattern, subject) : pattern);
    });
    return branch(
      machine,
      answers.includes(true) || (answers.includes(undefined) ? undefined : false),
      () => machine.evaluate(clause.statements, scope),
      () => from(index + 1),
    );
  };
  return from(0);
}

/** `return` or `next`. After one that may not be reached, all the rest is in doubt. */
export function leave(machine: Machine, activation: Activation, value: Value): Value {
  if (machine.doubt <= activation.doubt) activation.result = value;
  else if (!activation.mayHaveLeft) {
    activation.mayHaveLeft = true;
    machine.doubt++;
  }
  return value;
}

/** Runs the body of a method or block. */
export function runBody(machine: Machine, body: RubyNode | null, scope: Scope): Value {
  const last = machine.evaluate(body, scope);
  machine.doubt = scope.doubt;
  if (scope.mayHaveLeft) return UNKNOWN;
  return scope.result === undefined ? last : scope.result;
}
