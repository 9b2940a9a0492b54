import { atomicConditionsOf, type AtomicCondition } from '../flow/conditions/atomic-conditions.js';
import type { Condition } from '../flow/conditions/guards.js';
import { valuesOf } from '../flow/values/evaluate.js';
import type { Opaque } from '../flow/values/model.js';
import { nameOf, type Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';

/** What can keep a step from running. */
export interface Stops {
  /** The place that tests `hasNextPage`, if one does. */
  readonly lastPage: Node | undefined;
  /** Whether anything else is tested that may be a limit. */
  readonly mayBeBounded: boolean;
}

const MORE_PAGES = /^has(?:Next|Previous)Page$/;
// Testing these guards against a missing or failed response, and limits nothing.
const NO_LIMIT = /^(?:data|errors?|(?:is)?[lL]oading(?:More)?|pageInfo|response|result)$/;
const CURSOR = /^(?:after|(?:end|start|next)?[cC]ursor)$/;

function nameIn(node: Node): string {
  if (node.type === 'CallExpression') return nameOf(node.callee) ?? '';
  const standsForObject =
    node.type === 'MemberExpression' && /^(?:value|length)$/.test(nameOf(node) ?? '');
  return nameOf(standsForObject ? node.object : node) ?? '';
}

export function stopsIn(context: FileContext, conditions: readonly Condition[]): Stops {
  const isNoLimit = (node: Node): boolean => NO_LIMIT.test(nameIn(node));
  const atoms = conditions.flatMap((condition) =>
    atomicConditionsOf(context, condition, isNoLimit),
  );
  const isPageTest = ({ test, holds }: AtomicCondition): boolean =>
    holds && MORE_PAGES.test(nameIn(test));
  const pageTest = atoms.find(isPageTest);
  const isLimit = (atom: AtomicCondition): boolean =>
    !isPageTest(atom) &&
    !isNoLimit(atom.test) &&
    !CURSOR.test(nameIn(atom.test)) &&
    !(pageTest && leadsTo(context, atom.written, pageTest.written));
  return { lastPage: pageTest?.written, mayBeBounded: atoms.some(isLimit) };
}

// Whether `outer` is an object on the way to `inner`, as `project` is to `project.phrases.pageInfo`.
function leadsTo(context: FileContext, outer: Node, inner: Node): boolean {
  const partOf = (node: Node): Opaque | undefined =>
    valuesOf(context, node).find((value) => value.kind === 'opaque');
  const [from, to] = [partOf(outer), partOf(inner)];
  if (!from || from.node !== to?.node || from.path.length >= to.path.length) return false;
  return from.path.every((key, index) => key === to.path[index]);
}
