import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import {
  argumentsOf,
  constantPathOf,
  firstParameterOf,
  isVariable,
  literalOf,
  type Call,
} from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { methodsReachedFrom, selfCallsUnder } from '../classes.js';
import {
  callsUnder,
  chainOf,
  classesWith,
  keyReadBy,
  nameRangeOf,
  nodesUnder,
  plainNameOf,
  valuesOf,
  type Method,
  type RubyClass,
} from '../code.js';
import { argumentsDeclaredIn } from '../definitions/arguments.js';

export interface UntypedLookup {
  /** `locator` takes the model as `only:`. What `schema` takes is up to the project. */
  readonly through: 'locator' | 'schema';
  readonly range: Range;
}

// These find a record of any model on purpose, or graphql-ruby checks what they find.
const FINDS_ANY = /^(?:nodes?|object_from_id|load_application_object)$/;
const TESTS_CLASS = /^(?:is_a\?|kind_of\?|instance_of\?|===|grep|class|model_class|model_name)$/;
const PLAIN_ID = /^(?:ID|ID_TYPE|String|STRING_TYPE)$/;

/** Lookups by a Global ID that accept a record of any model. */
export function untypedLookupsIn(context: FileContext): UntypedLookup[] {
  return classesWith(context, /GlobalID|object_from_id/)
    .filter(({ kind }) => kind)
    .flatMap((owner) => {
      const isTyped = typedArgumentTest(owner);
      return [...owner.body.methods.values()]
        .filter((method) => !FINDS_ANY.test(method.name))
        .flatMap((method) =>
          callsUnder(method).flatMap((call) => {
            const through = untypedWayOf(call);
            const [id] = argumentsOf(call).positional;
            const isUntyped = through && id && !isTyped(sourceOfValue(method, id));
            return isUntyped && !methodsAround(owner, method).some(testsClass)
              ? { through, range: nameRangeOf(owner.tree, call) }
              : [];
          }),
        );
    });
}

/** The keyword of each `loads:` option. */
export function loadsOptionsIn(context: FileContext): Range[] {
  return classesWith(context, /\bloads\b/).flatMap((owner) =>
    argumentsDeclaredIn(owner).flatMap(({ definition }) => {
      const key = definition.pairs.get('loads')?.key;
      return key ? [owner.tree.rangeOf(key.location)] : [];
    }),
  );
}

function untypedWayOf(call: Call): UntypedLookup['through'] | undefined {
  const name = `${constantPathOf(call.receiver).join('::')}.${call.name}`;
  const isLocator = /^GlobalID(?:::Locator\.(?:locate(?:_many)?|fetch)|\.find)$/.test(name);
  if (!isLocator && call.name !== 'object_from_id') return undefined;
  const { positional, pairs, isOpen } = argumentsOf(call);
  if (isOpen) return undefined;
  if (isLocator) return pairs.has('only') || positional.length > 1 ? undefined : 'locator';
  const namesModel = [...positional, ...[...pairs.values()].map(({ value }) => value)]
    .slice(1)
    .some((node) => !/^(?:context|ctx)$/.test(plainNameOf(node) ?? '') && !is(node, 'NilNode'));
  return namesModel ? undefined : 'schema';
}

// The class may be tested by a helper that is given the record, or by the method that asked for it.
function methodsAround({ body, indexed }: RubyClass, method: Method): RubyNode[] {
  const callers = [...body.methods.values()].filter((each) =>
    selfCallsUnder(each).some(({ name }) => name === method.name),
  );
  const helpers = [method, ...callers]
    .flatMap(selfCallsUnder)
    .filter((call) => call.arguments_)
    .map(({ name }) => name);
  const reached = indexed
    ? [...methodsReachedFrom(indexed.module, helpers)].flatMap(({ node }) => node ?? [])
    : [];
  return [method, ...callers, ...reached];
}

/** For `id` in `ids.compact.map { |id| … }`, that is `ids`. */
function sourceOfValue(method: Method, node: RubyNode): RubyNode {
  const start = node.location.startOffset;
  const loop = callsUnder(method).findLast(
    ({ block }) =>
      is(block, 'BlockNode') &&
      isVariable(node, firstParameterOf(block)) &&
      block.location.startOffset < start &&
      start < block.location.startOffset + block.location.length,
  );
  const steps = chainOf(loop).flatMap(({ receiver }) => receiver ?? []);
  return steps.find((step) => keyReadBy(step)) ?? steps.at(-1) ?? valuesOf(method)(node)[0] ?? node;
}

function testsClass(method: RubyNode): boolean {
  return nodesUnder(method).some(
    (node) =>
      is(node, 'CaseNode') ||
      is(node, 'CaseMatchNode') ||
      is(node, 'MatchPredicateNode') ||
      (is(node, 'CallNode') && TESTS_CLASS.test(node.name) && !is(node.receiver, 'SelfNode')),
  );
}

// A scalar such as `GlobalIDType[Issue]` has checked the model before the method runs.
function typedArgumentTest(owner: RubyClass): (id: RubyNode) => boolean {
  const types = new Map(
    argumentsDeclaredIn(owner).map(({ keyword, typeName }) => [keyword, typeName]),
  );
  const hasTypedIds = /\wI[Dd](?:Type)?\[/.test(owner.tree.text);
  return (id) => {
    if (literalOf(id) !== undefined) return true;
    const name = plainNameOf(id) ?? keyReadBy(id);
    return name !== undefined && types.has(name)
      ? !PLAIN_ID.test(types.get(name) ?? '')
      : hasTypedIds;
  };
}
