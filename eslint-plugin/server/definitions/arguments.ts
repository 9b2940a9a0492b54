import { underscore } from '../../common/names.js';
import { readDefinition, type Definition } from '../../graphql-ruby/member-calls.js';
import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import {
  argumentsOf,
  constantPathOf,
  isHash,
  keywordsOf,
  literalOf,
  nameOf,
  type Call,
} from '../../ruby/syntax.js';
import type { Edit, FileContext, Name } from '../../syntax/types.js';
import {
  callsUnder,
  chainOf,
  classesWith,
  keyReadBy,
  plainNameOf,
  textOf,
  type RubyClass,
} from '../code.js';

export interface DeclaredArgument {
  readonly definition: Definition;
  readonly name: Name | undefined;
  /** The name under which methods receive it. */
  readonly keyword: string | undefined;
  readonly isList: boolean;
  /** The last part of the type's constant. */
  readonly typeName: string | undefined;
}

export interface UnboundedList {
  readonly name: Name;
  addMaximum(maximum: number): Edit | undefined;
}

const MEASURES = /^(?:size|length|count|first|last|take|slice|many\?|one\?)$/;
const HARMLESS_VALIDATORS =
  /^(?:allow_blank|allow_null|all|format|numericality|exclusion|inclusion|required)$/;

/** The arguments of a class, and of its fields. */
export function argumentsDeclaredIn({ tree, body, kind }: RubyClass): DeclaredArgument[] {
  if (!kind) return [];
  const inField = (call: Call): Call[] =>
    call.name === 'field' ? readDefinition(call, false).calls : [call];
  return body.calls
    .flatMap(inField)
    .filter((call) => call.name === 'argument')
    .map((call) => {
      const definition = readDefinition(call, body.withOptions.has(call));
      const name = nameOf(tree, definition.positional[0]);
      const type = definition.option('type') ?? definition.positional[1];
      const isList = is(type, 'ArrayNode') || !!literalOf(type)?.startsWith('[');
      const item = is(type, 'ArrayNode') ? type.elements[0] : type;
      return {
        definition,
        name,
        keyword: literalOf(definition.option('as')) ?? (name && underscore(name.text)),
        isList,
        typeName: literalOf(item)?.match(/\w+/g)?.at(-1) ?? constantPathOf(item).at(-1),
      };
    });
}

/** List arguments whose length nothing in the class limits or looks at. */
export function unboundedListsIn(context: FileContext): UnboundedList[] {
  return classesWith(context, /\bargument\b/).flatMap((owner) => {
    // A list of an enum's values is short unless it repeats them, which adds no work.
    const lists = argumentsDeclaredIn(owner).filter(
      ({ isList, typeName }) => isList && !/Enum(?:Type)?$/.test(typeName ?? ''),
    );
    if (lists.length === 0) return [];
    const measured = namesMeasuredIn(owner);
    return lists.flatMap(({ definition, name, keyword = '' }) => {
      const loaded = keyword.replace(/_ids$/, 's');
      if (!name || measured.has(keyword) || measured.has(loaded) || mayBeLimited(owner, definition))
        return [];
      return { name, addMaximum: (maximum: number) => addMaximum(owner, definition, maximum) };
    });
  });
}

function namesMeasuredIn({ body }: RubyClass): Set<string | undefined> {
  const calls = [...body.methods.values()].flatMap(callsUnder);
  const names = new Set<string | undefined>();
  for (const call of calls) {
    if (MEASURES.test(call.name)) {
      const steps = chainOf(call)
        .slice(0, 4)
        .map(({ receiver }) => receiver);
      for (const step of steps) names.add(plainNameOf(step) ?? keyReadBy(step));
    } else if (/limit|size|length|max|too_many/.test(call.name)) {
      for (const node of argumentsOf(call).positional)
        names.add(plainNameOf(node) ?? keyReadBy(node));
    }
  }
  return names;
}

function mayBeLimited({ tree, body }: RubyClass, definition: Definition): boolean {
  const prepare = definition.option('prepare');
  const method = body.methods.get(literalOf(prepare) ?? '');
  const code = method ?? (is(prepare, 'LambdaNode') ? prepare : undefined);
  const mayLimit = code ? callsUnder(code).some(({ name }) => MEASURES.test(name)) : !!prepare;
  const hasOwnLimit = [...definition.pairs.keys()].some((key) => /max|limit/.test(key));
  const validates = definition.option('validates');
  return (
    definition.isOpen ||
    mayLimit ||
    hasOwnLimit ||
    (!!validates && mayLimitLength(validates, (node) => textOf(tree, node)))
  );
}

function mayLimitLength(validates: RubyNode, sourceOf: (node: RubyNode) => string): boolean {
  if (!isHash(validates)) return true;
  const { pairs, isOpen } = keywordsOf(validates.elements);
  return (
    isOpen ||
    [...pairs].some(([validator, { value }]) =>
      validator === 'length'
        ? !isHash(value) || /maximum|within|\bis\b|\*\*/.test(sourceOf(value))
        : !HARMLESS_VALIDATORS.test(validator),
    )
  );
}

function addMaximum(
  { tree }: RubyClass,
  definition: Definition,
  maximum: number,
): Edit | undefined {
  const last = definition.call.arguments_?.arguments_.at(-1);
  if (!last || is(last, 'HashNode') || definition.option('validates')) return undefined;
  const [, end] = tree.rangeOf(last.location);
  return { range: [end, end], text: `, validates: { length: { maximum: ${maximum} } }` };
}
