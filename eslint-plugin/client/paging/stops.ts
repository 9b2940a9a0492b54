import { ANY, AWAITED } from '../../flow/access-paths.js';
import {
  atomicConditionsOf,
  type AtomicCondition,
} from '../../flow/conditions/atomic-conditions.js';
import type { Condition } from '../../flow/conditions/guards.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import type { Opaque } from '../../flow/values/model.js';
import { calleeNameOf, methodOf, nameOf, unwrap, type Node } from '../../syntax/estree.js';
import type { NodeOf } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';

/** What can keep a step from running. */
export interface Stops {
  /** The place that tests for the last page, if one does. */
  readonly lastPage: Node | undefined;
  /** Whether that is a part of a connection's `pageInfo`. Code that has no GraphQL has the other tests too. */
  readonly isOfConnection: boolean;
  /** Whether anything else is tested that may be a limit. */
  readonly mayBeBounded: boolean;
}

/** The kinds of test that limit nothing, the surest sign of paging first. */
const ROLES = [
  'connection',
  'connectionCursor',
  'morePages',
  'fullPage',
  'cursor',
  'guard',
] as const;
type Role = (typeof ROLES)[number];

const CONNECTION = /^has(?:Next|Previous)Page$/;
const MORE_PAGES = /^(?:has(?:More|Next|Previous)(?:Pages?)?|has_next_page|nextPage)$/;
const PAGE_COUNT = /^(?:total(?:Pages|Count)?|pageCount|pagesCount|lastPage)$/;
// These guard against a missing or failed response, or a request in flight.
const GUARD =
  /^(?:data|errors?|(?:is)?(?:[lL]oading|[fF]etching)(?:More|Next|Previous)?|networkStatus|pageInfo|response|result|ok|aborted|(?:is)?(?:[cC]ancell?ed|[mM]ounted))$/;
const CURSOR = /^(?:after|before|nextToken)$|[cC]ursor$/;
const CONNECTION_CURSOR = /^(?:end|start)Cursor$/;

function nameIn(expression: Node): string {
  const node = unwrap(expression);
  if (node.type === 'CallExpression') return nameOf(node.callee) ?? '';
  const standsForObject =
    node.type === 'MemberExpression' && /^(?:value|current|length)$/.test(nameOf(node) ?? '');
  return nameOf(standsForObject ? node.object : node) ?? '';
}

export function stopsIn(context: FileContext, conditions: readonly Condition[]): Stops {
  const isGuard = (node: Node): boolean => GUARD.test(nameIn(node));
  const atoms = conditions.flatMap((condition) => atomicConditionsOf(context, condition, isGuard));
  const roles = atoms.map((atom) => roleOf(context, atom));
  const best = ROLES.find((role) => role !== 'guard' && roles.includes(role));
  const lastPage = best && atoms[roles.indexOf(best)]?.written;
  const isLimit = (atom: AtomicCondition, index: number): boolean =>
    !roles[index] && !(lastPage && leadsTo(context, atom.written, lastPage));
  return {
    lastPage,
    isOfConnection: best?.startsWith('connection') === true,
    mayBeBounded: atoms.some(isLimit),
  };
}

function roleOf(context: FileContext, { test, holds }: AtomicCondition): Role | undefined {
  const name = nameIn(test);
  if (CONNECTION.test(name)) return holds ? 'connection' : 'guard';
  if (MORE_PAGES.test(name)) return holds ? 'morePages' : 'guard';
  if (CONNECTION_CURSOR.test(name) && holds) return 'connectionCursor';
  if (CURSOR.test(name)) return holds ? 'cursor' : 'guard';
  if (GUARD.test(name)) return 'guard';
  if (test.type === 'BinaryExpression') return roleOfComparison(context, test, holds);
  if (test.type === 'CallExpression') {
    const isStallTest =
      /^(?:has|includes)$/.test(methodOf(test) ?? '') && test.arguments.some(isCursor);
    return isStallTest || calleeNameOf(test) === 'Array.isArray' ? 'guard' : undefined;
  }
  if (isPageLength(context, test)) return holds ? 'fullPage' : undefined;
  // Going on only while a part of the response exists is a guard; while it does not, a search.
  return holds &&
    isInResponse(context, test.type === 'Property' ? test.value : test) &&
    !/^(?:is|has|can|should)[A-Z]/.test(name)
    ? 'guard'
    : undefined;
}

const isCursor = (node: Node): boolean =>
  CURSOR.test(nameIn(node.type === 'UnaryExpression' ? node.argument : node));

function roleOfComparison(
  context: FileContext,
  { left, operator, right }: NodeOf<'BinaryExpression'>,
  holds: boolean,
): Role | undefined {
  const sides = [left, right];
  // A test that the cursor has moved stops a server that is stuck, and no long list.
  if (/^[!=]==?$/.test(operator) && sides.some(isCursor)) return 'guard';
  if (sides.some((side) => /^(?:errors|networkStatus|status)$/.test(nameIn(side)))) return 'guard';
  const size = isPageLength(context, left) ? right : isPageLength(context, right) && left;
  if (size) {
    const isZero = size.type === 'Literal' && size.value === 0;
    const meansFull = /^[<>]/.test(operator)
      ? operator.startsWith('>') === (size === right)
      : operator.startsWith('=') !== isZero;
    // Going on while the list is short is polling.
    return meansFull === holds ? 'fullPage' : undefined;
  }
  const isFixed = (side: Node): boolean =>
    valuesOf(context, side).every(
      (value) => value.kind === 'primitive' && value.value !== undefined,
    ) || /^[A-Z_]+$|[mM]ax|[lL]imit/.test(nameIn(side));
  return sides.some((side) => PAGE_COUNT.test(nameIn(side))) && !sides.some(isFixed)
    ? 'morePages'
    : undefined;
}

// The length of one response's list. That of a watched query's, which grows, may well be a limit.
function isPageLength(context: FileContext, expression: Node): boolean {
  const node = unwrap(expression);
  return (
    node.type === 'MemberExpression' &&
    nameOf(node) === 'length' &&
    isInResponse(context, node.object)
  );
}

function isInResponse(context: FileContext, node: Node): boolean {
  const values = valuesOf(context, node).filter(
    ({ kind, node: made }) =>
      !(
        kind === 'array' &&
        made.type === 'ArrayExpression' &&
        made.parent.type === 'LogicalExpression'
      ),
  );
  const isAwaited = (value: (typeof values)[number]): boolean =>
    value.kind === 'opaque' && value.path[0] === AWAITED && !value.path.includes(ANY);
  return values.some(isAwaited) && values.every(({ kind }) => kind === 'opaque');
}

// Whether `outer` is an object on the way to `inner`, as `project` is to `project.phrases.pageInfo`.
function leadsTo(context: FileContext, outer: Node, inner: Node): boolean {
  const partOf = (node: Node): Opaque | undefined =>
    valuesOf(context, node).find((value) => value.kind === 'opaque');
  const [from, to] = [partOf(outer), partOf(inner)];
  if (!from || from.node !== to?.node || from.path.length >= to.path.length) return false;
  return from.path.every((key, index) => key === to.path[index]);
}
