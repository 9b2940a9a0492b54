import { readDefinition } from '../../graphql-ruby/member-calls.js';
import { is, walk, type RubyNode } from '../../parsers/ruby-nodes.js';
import { returnedBy } from '../../ruby/returns.js';
import { argumentsOf, constantPathOf, literalOf, type Call } from '../../ruby/syntax.js';
import type { FileContext, Name, Range } from '../../syntax/types.js';
import { resolvingMethodsOf, servesMutations } from '../calling/resolving-methods.js';
import {
  chainOf,
  classesWith,
  classMethodsOf,
  nameIn,
  nameRangeOf,
  nodesUnder,
  plainNameOf,
  valuesOf,
  type Method,
  type RubyClass,
} from '../code.js';

export interface EarlyWait {
  readonly by: 'load' | 'sync';
  readonly range: Range;
}

const FINDS_ONE = /^(?:find|find_by(?:_id)?!?|find_sole_by|exists\?)$/;
const RUNS_QUERY = /^(?:(?:first|last|take|sole)!?|exists\?|any\?|count|sum|pick|pluck|to_a)$/;
const LOOP =
  /^(?:each(?:_with_(?:index|object))?|(?:flat_|filter_)?map!?|collect|to_h|index_with|sum|select|reject|filter)$/;
// Each of these may give fewer results than it got, or in another order.
const DROPS_ITEMS =
  /^(?:where|filter_map|compact|compact_blank|select|filter|reject|uniq|in_order_of)$/;
const KEEPS_ITEMS =
  /^(?:map|collect|to_a|load|pluck|includes|preload|eager_load|joins|order|sort_by)$/;

/** The model of each query that a field's method runs for its own object alone. */
export function unbatchedQueriesIn(context: FileContext): Name[] {
  return classesWith(context, /\.(?:find|where|exists)/).flatMap((owner) =>
    resolvingMethodsOf(owner).flatMap(({ method }) => {
      const queries: Name[] = [];
      walk(method.body, true, (node) => {
        if (!is(node, 'CallNode')) return true;
        // What such a block does runs once a batch, or seldom.
        if (node.block && /batch|^fetch$/.test(node.name)) return undefined;
        const model = modelQueriedBy(node);
        if (!model) return true;
        queries.push({ text: model, range: owner.tree.rangeOf(node.location) });
        return undefined;
      });
      return queries;
    }),
  );
}

function modelQueriedBy(call: Call): string | undefined {
  if (call.block || (!FINDS_ONE.test(call.name) && !RUNS_QUERY.test(call.name))) return undefined;
  const chain = chainOf(call);
  const model = constantPathOf(chain.at(-1)?.receiver).join('::');
  if (!model || /Loader|Source|Finder|Service|Cache/.test(model)) return undefined;
  const filters = chain.filter(({ name }) => name === 'where' || FINDS_ONE.test(name));
  return filters.some(({ arguments_ }) => nodesUnder(arguments_).some(isKeyOfObject))
    ? model
    : undefined;
}

function isKeyOfObject(node: RubyNode): boolean {
  if (is(node, 'AssocNode')) return plainNameOf(node.value) === 'object';
  return (
    is(node, 'CallNode') && /(?:^|_)id$/.test(node.name) && plainNameOf(node.receiver) === 'object'
  );
}

/** Each `load` in a loop, and each `sync` outside a mutation. */
export function earlyWaitsIn(context: FileContext): EarlyWait[] {
  return classesWith(context, /\bdataloader\b|\.sync\b/)
    .filter(({ kind }) => kind)
    .flatMap((owner) =>
      [...owner.body.methods.values()].flatMap((method) => {
        const waits: EarlyWait[] = [];
        const loops = new Set<RubyNode>();
        const values = valuesOf(method);
        const add = (by: EarlyWait['by'], call: Call): unknown =>
          waits.push({ by, range: nameRangeOf(owner.tree, call) });
        // The state is the parameters of the loops around.
        walk<readonly string[]>(method.body, [], (node, items) => {
          if (!is(node, 'CallNode'))
            return is(node, 'BlockNode') && loops.has(node)
              ? [...items, ...node.locals, 'it']
              : items;
          if (node.block && LOOP.test(node.name)) loops.add(node.block);
          const sources = node.receiver ? values(node.receiver) : [];
          if (node.name === 'load' && sources.some(isDataloaderSource) && readsAny(node, items))
            add('load', node);
          if (
            node.name === 'sync' &&
            !servesMutations(owner) &&
            owner.kind !== 'concern' &&
            sources.some(isLazy)
          )
            add('sync', node);
          return items;
        });
        return waits;
      }),
    );
}

function isDataloaderSource(node: RubyNode): boolean {
  const [last, before] = chainOf(node);
  return last?.name === 'with' && before?.name === 'dataloader';
}

function readsAny({ arguments_ }: Call, variables: readonly string[]): boolean {
  return nodesUnder(arguments_).some((node) =>
    variables.includes(is(node, 'ItLocalVariableReadNode') ? 'it' : (plainNameOf(node) ?? '')),
  );
}

// A model may have an attribute called `sync`.
function isLazy(node: RubyNode): boolean {
  const chain = chainOf(node);
  return (
    constantPathOf(chain.at(-1)?.receiver).some((name) => name.endsWith('Loader')) ||
    chain.some(({ name }) => /^(?:batch|object_from_id|find_by_gid)$/.test(name))
  );
}

/** The call that takes the results of a batch method out of step with its keys. */
export function misalignedResultsIn(context: FileContext): Name[] {
  return classesWith(context, /Source\b|resolve_batch/).flatMap((owner) =>
    batchMethodsOf(owner).flatMap((method) =>
      returnedBy(method)
        .flatMap(valuesOf(method))
        .flatMap((result) => {
          const call = chainOf(result).find(
            ({ name, block }) => !KEEPS_ITEMS.test(name) && (name !== 'select' || block),
          );
          return call && DROPS_ITEMS.test(call.name) ? nameIn(owner.tree, call) : [];
        }),
    ),
  );
}

function batchMethodsOf({ body }: RubyClass): Method[] {
  const fetch = body.methods.get('fetch');
  const isSource =
    /^GraphQL::Dataloader::\w*Source$|^(?:Sources::)?(?:Base|Application)Source$|^Sources::Base$/.test(
      body.superclass.join('::'),
    );
  if (isSource) return fetch ? [fetch] : [];
  const names = new Set(
    body.calls
      .filter(({ name }) => name === 'field')
      .map((call) => {
        const batch = readDefinition(call, false).option('resolve_batch');
        return literalOf(is(batch, 'TrueNode') ? argumentsOf(call).positional[0] : batch);
      }),
  );
  return classMethodsOf(body).filter(({ name }) => names.has(name));
}
