import { groupBy } from '../common/collections.js';
import { returnsOf } from '../flow/control-flow.js';
import { functionAt } from '../flow/scope/functions.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { keyOf, methodOf, nameOf, unwrap, type Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import { rowListsIn } from './rows.js';

export interface RepeatedId {
  /** A constant that two rows have, a constant in a `map`, or the index of a second `map`. */
  readonly kind: 'twice' | 'constant' | 'index';
  readonly node: Node;
}

export function repeatedIdsIn(context: FileContext): RepeatedId[] {
  return rowListsIn(context).flatMap(({ node }): RepeatedId[] => {
    const elements = node.type === 'ArrayExpression' ? node.elements.flatMap((e) => e ?? []) : [];
    const spread = elements.flatMap((each) => (each.type === 'SpreadElement' ? each.argument : []));
    const mapped = [node, ...spread].flatMap((list) => mappedIdOf(context, list) ?? []);
    const byConstant = groupBy(
      elements.flatMap((row) => idOf(row) ?? []),
      (id) => constantOf(context, id),
    );
    const as = (kind: RepeatedId['kind'], ids: Node[]): RepeatedId[] =>
      ids.map((id) => ({ kind, node: id }));
    return [
      ...as(
        'twice',
        [...byConstant.values()].flatMap((ids) => ids.slice(1)),
      ),
      ...as(
        'constant',
        mapped.flatMap(({ id }) => (constantOf(context, id) === undefined ? [] : id)),
      ),
      ...as('index', mapped.flatMap(({ id, isIndex }) => (isIndex ? id : [])).slice(1)),
    ];
  });
}

function idOf(row: Node): Node | undefined {
  const object = unwrap(row);
  if (object.type !== 'ObjectExpression') return undefined;
  // A later spread may replace it.
  const entry = object.properties.findLast((each) => (keyOf(each) ?? 'id') === 'id');
  return entry?.type === 'Property' && keyOf(entry) ? entry.value : undefined;
}

function constantOf(context: FileContext, id: Node): unknown {
  const [value, ...others] = valuesOf(context, id);
  // A variable may be a counter, whose first value is all that is seen of it.
  const isWritten = value?.kind === 'primitive' && value.node === unwrap(id);
  return isWritten && others.length === 0 ? value.value : undefined;
}

/** The `id` of the one row that the callback of a `map` returns. */
function mappedIdOf(context: FileContext, list: Node): { id: Node; isIndex: boolean } | undefined {
  const call = unwrap(list);
  if (call.type !== 'CallExpression' || methodOf(call) !== 'map' || !call.arguments[0]) return;
  const callback = functionAt(context, call.arguments[0]);
  const [row, ...others] = callback ? returnsOf(context, callback) : [];
  const id = row && others.length === 0 ? idOf(row) : undefined;
  const index = callback?.params[1];
  return (
    id && {
      id,
      isIndex: id.type === 'Identifier' && index !== undefined && id.name === nameOf(index),
    }
  );
}
