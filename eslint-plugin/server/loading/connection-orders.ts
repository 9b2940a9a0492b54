import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import { returnedBy } from '../../ruby/returns.js';
import { argumentsOf, constantPathOf, isHash, literalOf, type Call } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { resolvingMethodsOf } from '../calling/resolving-methods.js';
import { chainOf, classesWith, nameRangeOf, valuesOf } from '../code.js';

/** The `order` of a relation that a field returns as a connection, or cuts into pages itself. */
export interface ConnectionOrder {
  /** The last `order` call's name. */
  readonly range: Range;
  /** The last column, if all are known and each surely can have ties. */
  readonly tiedColumn: string | undefined;
  /** The arguments that are written as SQL. */
  readonly strings: readonly Range[];
}

// Which columns are unique is in the database. These hardly ever are.
const HAS_TIES =
  /(?:_at|_on|(?:^|_)(?:date|time|count|priority|status|state|score|rating|amount|kind|type))$/;
const KEEPS_ORDER =
  /^(?:(?:re)?order|where|not|includes|preload|eager_load|joins|left_joins|distinct|all|to_a|page|per|paginate)$/;

export function connectionOrdersIn(context: FileContext): ConnectionOrder[] {
  return classesWith(context, /\.(?:re)?order\b/).flatMap((owner) =>
    resolvingMethodsOf(owner)
      .flatMap(({ method, type }) =>
        [...new Set(returnedBy(method).flatMap(valuesOf(method)))].filter(
          (relation) =>
            isConnection(type) ||
            chainOf(relation).some(({ name }) => /^(?:page|paginate)$/.test(name)),
        ),
      )
      .flatMap((relation) => {
        const calls = orderCallsOf(relation);
        const last = calls.at(-1);
        if (!last) return [];
        const terms = calls.flatMap((call) => call.arguments_?.arguments_ ?? []);
        const columns = calls.flatMap(columnsOf);
        return {
          range: nameRangeOf(owner.tree, last),
          tiedColumn: columns.every((column) => HAS_TIES.test(column ?? ''))
            ? columns.at(-1)
            : undefined,
          strings: terms
            .filter((node) => is(node, 'StringNode') || is(node, 'InterpolatedStringNode'))
            .map(({ location }) => owner.tree.rangeOf(location)),
        };
      }),
  );
}

function isConnection(type: RubyNode | undefined): boolean {
  return is(type, 'CallNode')
    ? type.name === 'connection_type'
    : /Connection(?:Type)?$/.test(constantPathOf(type).at(-1) ?? '');
}

// In source order. None if a scope comes after them, since it may add a column.
function orderCallsOf(relation: RubyNode): Call[] {
  const calls: Call[] = [];
  for (const call of chainOf(relation)) {
    if (calls.length === 0 && !KEEPS_ORDER.test(call.name)) break;
    if (call.name === 'order' || call.name === 'reorder') calls.unshift(call);
    if (call.name === 'reorder') break;
  }
  return calls;
}

// A column that is computed is `undefined`.
function columnsOf(call: Call): (string | undefined)[] {
  const { positional, pairs, isOpen } = argumentsOf(call);
  const written = positional.flatMap(
    (node) =>
      literalOf(node)
        ?.split(',')
        .map((term) => /^\s*(?:\w+\.)?(\w+)(?:\s[\w\s]*)?$/.exec(term)?.[1]) ?? [undefined],
  );
  const keyed = [...pairs].map(([column, { value }]) => (isHash(value) ? undefined : column));
  return [...written, ...keyed, ...(isOpen ? [undefined] : [])];
}
