import { reachable } from '../../common/collections.js';
import { afford } from '../../flow/budget.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import {
  isMissing,
  objectsIn,
  type FunctionValue,
  type ObjectValue,
  type Values,
} from '../../flow/values/model.js';
import {
  contains,
  keyOf,
  methodOf,
  nameOf,
  parametersOf,
  receiverOf,
  unwrap,
  type FunctionNode,
  type Node,
} from '../../syntax/estree.js';
import { callsNamed } from '../../syntax/named-nodes.js';
import { nodesOfType } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';
import { callbacksIn } from '../callbacks.js';
import type { Callback } from '../library.js';

/** A function that appends rows to a connection, and loses another part of it. */
export interface MergeFault {
  /** The name of the list that is joined. */
  readonly node: Node;
  readonly fault: 'noTypename' | 'noPageInfo' | 'oldPageInfo';
  readonly merges: NonNullable<Callback['merges']>;
}

const ROWS = /^(?:nodes|edges)$/;
const NAMES_CURSOR = /pageInfo|[cC]ursor|\b(?:after|before)\b/;

export function mergeFaultsIn(context: FileContext): MergeFault[] {
  const { text } = context.sourceCode;
  if (!/\b(?:updateQuery|merge)\b/.test(text) || !/\b(?:nodes|edges)\b/.test(text)) return [];
  return [...callbacksIn(context).values()].flatMap((roles) => {
    const { fn, merges } = roles.find((role) => role.merges) ?? {};
    if (!fn || !merges) return [];
    const faults = [...inReturnedObjects(context, fn), ...inDraft(context, fn.node)];
    return faults.map((fault) => ({ ...fault, merges })).filter((fault) => matters(fault, text));
  });
}

// The query is out of sight, so the file's text has to show that it pages by cursor.
function matters({ fault, merges }: MergeFault, text: string): boolean {
  if (fault === 'noTypename') return true;
  if (fault === 'noPageInfo') return text.includes('pageInfo');
  // A subscription adds a row to the pages that have loaded, and the cursor rightly stays.
  if (merges === 'event') return false;
  return merges === 'field' ? !/\b(?:offset|skip)\b/.test(text) : NAMES_CURSOR.test(text);
}

type Fault = Omit<MergeFault, 'merges'>;

function inReturnedObjects(context: FileContext, fn: FunctionValue): Fault[] {
  const seen = new Set<Node>();
  const inside = (object: ObjectValue): ObjectValue[] => {
    if (seen.has(object.node)) return [];
    seen.add(object.node);
    return objectsIn(object.entries().flatMap((entry) => object.property(keyOf(entry) ?? '')));
  };
  return [...reachable(objectsIn(fn.call()), inside)].flatMap((object): Fault[] => {
    const rows = object
      .entries()
      .findLast(
        (entry) => ROWS.test(keyOf(entry) ?? '') && joinsLists(object.property(keyOf(entry) ?? '')),
      );
    if (!rows) return [];
    const pageInfo = object.property('pageInfo');
    const faults = [
      isMissing(object.property('__typename')) && 'noTypename',
      isMissing(pageInfo) && 'noPageInfo',
      isOfCachedData(fn.node, pageInfo) && 'oldPageInfo',
    ] as const;
    return faults.flatMap((fault) => (fault ? { node: rows.key, fault } : []));
  });
}

const joinsLists = (values: Values): boolean =>
  values.some(({ node }) =>
    node.type === 'ArrayExpression'
      ? node.elements.length > 1 && node.elements.some((each) => each?.type === 'SpreadElement')
      : node.type === 'CallExpression' && methodOf(node) === 'concat',
  );

// A default such as `existing = { nodes: [] }` stands for no cached data at all.
function isOfCachedData(fn: FunctionNode, values: Values): boolean {
  const [cached] = parametersOf(fn);
  const given = values.filter(({ kind }) => kind !== 'nothing');
  return (
    cached !== undefined && given.length > 0 && given.every(({ node }) => contains(cached, node))
  );
}

// `produce(previous, (draft) => { draft.list.nodes.push(...page.list.nodes); })` keeps all else.
function inDraft(context: FileContext, fn: FunctionNode): Fault[] {
  const calls = callsNamed(context, 'produce');
  return (afford(context, calls.length) ? calls : []).flatMap(
    ({ arguments: [base, recipe] }): Fault[] => {
      if (!base || !recipe || !contains(fn, base) || !isOfCachedData(fn, valuesOf(context, base)))
        return [];
      const changed = [
        ...nodesOfType(context, 'AssignmentExpression').map(({ left }) => left),
        ...callsNamed(context, 'push', 'unshift').flatMap((call) => receiverOf(call) ?? []),
        ...callsNamed(context, 'assign').flatMap((call) => call.arguments.slice(0, 1)),
      ].filter((node) => afford(context) && contains(recipe, node));
      const [first] = changed.map(unwrap);
      const keepsAllElse =
        changed.every((node) => ROWS.test(nameOf(node) ?? '')) &&
        !context.sourceCode.getText(fn).includes('pageInfo');
      return first?.type === 'MemberExpression' && keepsAllElse
        ? [{ node: first.property, fault: 'oldPageInfo' }]
        : [];
    },
  );
}
