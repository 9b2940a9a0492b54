import { cached, groupBy, reachable } from '../../common/collections.js';
import { contains, functionAround, wrapped, type Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { afford } from '../budget.js';
import { canFinish, loopAround } from '../control-flow.js';

const PATTERNS = /^(?:Property|RestElement|\w+Pattern)$/;

/** The declarator, assignment, loop or function that gives a name or a pattern its value. */
function writerOf(target: Node): Node {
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
  const overwrites = overwritesIn(context, targets);
  const last = overwrites.all.findLast(
    (statement) => statement.range[1] <= use.range[0] && contains(statement.parent as Node, use),
  );
  const [fn, loop] = [functionAround(use), loopAround(use)];
  return targets.filter((target) => {
    if (last && target.range[0] < last.range[0]) return false;
    const writer = writerOf(target);
    if (functionAround(target) === fn) {
      const isEarlier = writer.type !== 'AssignmentExpression' || writer.range[1] <= use.range[0];
      return isEarlier || (loop !== undefined && contains(loop, target));
    }
    // A write in another method cannot come between `last` and the use; one in a callback can.
    if (last && !contains(last.parent as Node, target)) return false;
    // Another function sees only what the writer's block leaves behind.
    const final = overwrites.byBlock.get(writer.parent?.parent)?.at(-1);
    return !final || final.range[0] <= target.range[0] || contains(final, use);
  });
}

interface Overwrites {
  /** The statements that cannot finish without assigning, in source order. */
  readonly all: readonly Node[];
  readonly byBlock: ReadonlyMap<Node | undefined, readonly Node[]>;
}

const known = new WeakMap<readonly Node[], Overwrites>();

function overwritesIn(context: FileContext, targets: readonly Node[]): Overwrites {
  return cached(known, targets, () => {
    const assignments = targets.map(writerOf).flatMap((writer) => {
      const isPlain = writer.type === 'AssignmentExpression' && writer.operator === '=';
      return isPlain && writer.parent.type === 'ExpressionStatement' ? writer.parent : [];
    });
    const assigning = new Set<Node>();
    const isCovered = (branch: Node | null | undefined): boolean =>
      Boolean(branch && (assigning.has(branch) || !canFinish(context, branch)));
    const statements = reachable<Node>(assignments, (statement) => {
      assigning.add(statement);
      const outer = statement.parent as Node;
      return branchesOf(outer)?.every(isCovered) ? [outer] : [];
    });
    const all = [...statements]
      .filter(({ parent }) => /^(?:BlockStatement|Program|SwitchCase)$/.test(parent?.type ?? ''))
      .sort((a, b) => a.range[0] - b.range[0]);
    return { all, byBlock: groupBy(all, ({ parent }) => parent) };
  });
}

// The parts that must all assign for a statement to. One of a block's statements is enough.
function branchesOf(node: Node): (Node | null)[] | undefined {
  if (node.type === 'IfStatement') return [node.consequent, node.alternate];
  if (node.type === 'TryStatement') return [node.block, node.handler?.body ?? node.block];
  return node.type === 'BlockStatement' || node.type === 'CatchClause' ? [] : undefined;
}
