import { reachable } from '../common/collections.js';
import { ancestorFinder, contains, type Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import { afford } from './budget.js';
import { readsOf } from './scope/variables.js';

const declaratorAround = ancestorFinder((node): node is Node => node.type === 'VariableDeclarator');

/** Whether `target` is computed from `source`: it holds it, or a constant that is made with it. */
export function dependsOn(context: FileContext, target: Node, source: Node): boolean {
  const dependents = reachable([source], (node) => {
    const declarator = declaratorAround(node);
    if (!declarator || contains(declarator, target)) return [];
    const reads = context.sourceCode.getDeclaredVariables(declarator).flatMap(readsOf);
    return afford(context, reads.length) ? reads : [];
  });
  return [...dependents].some((node) => contains(target, node));
}
