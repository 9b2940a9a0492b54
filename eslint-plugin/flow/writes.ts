import type { FileContext } from '../syntax/types.js';
import { afford } from './budget.js';
import { loopAround } from './control.js';
import { contains, functionAround, wrapped, type Node } from './syntax.js';

const PATTERNS = /^(?:Property|RestElement|\w+Pattern)$/;

/** The declarator, assignment, loop or function that gives a name or a pattern its value. */
export function writerOf(target: Node): Node {
  let writer = wrapped(target).parent as Node;
  while (PATTERNS.test(writer.type)) writer = writer.parent as Node;
  return writer;
}

export function isAssigned(node: Node): boolean {
  const outer = wrapped(node);
  return outer.parent?.type === 'AssignmentExpression' && outer.parent.left === outer;
}

/** Of the `targets` that set one variable or member, those whose value `use` may see. */
export function writesReaching(context: FileContext, targets: readonly Node[], use: Node): Node[] {
  if (!afford(context, targets.length)) return [];
  const last = targets.findLast((target) => alwaysRunsBefore(writerOf(target), use));
  const [fn, loop] = [functionAround(use), loopAround(use)];
  return targets.filter((target) => {
    if (last && target.range[0] < last.range[0]) return false;
    if (functionAround(target) !== fn) return !last || last === target || isNested(target, last);
    const writer = writerOf(target);
    const isEarlier = writer.type !== 'AssignmentExpression' || writer.range[1] <= use.range[0];
    return isEarlier || (loop !== undefined && contains(loop, target));
  });
}

// A write in another method cannot come between `last` and the use; one in a callback can.
function isNested(target: Node, last: Node): boolean {
  const fn = functionAround(last);
  return !fn || contains(fn, target);
}

function alwaysRunsBefore(writer: Node, use: Node): boolean {
  if (writer.type !== 'AssignmentExpression' || writer.operator !== '=') return false;
  const statement = writer.parent;
  if (statement.type !== 'ExpressionStatement') return false;
  return statement.range[1] <= use.range[0] && contains(statement.parent, use);
}
