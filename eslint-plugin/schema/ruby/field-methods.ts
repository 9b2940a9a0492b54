import { is, walk, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { UNKNOWN } from '../../project/ruby-index/evaluation/values.js';
import { extrasOf } from '../../project/ruby-index/graphql/fields.js';
import { instanceMethodOf } from '../../project/ruby-index/graphql/members.js';
import type { Body } from '../../ruby/bodies.js';
import type { Definition } from '../../ruby/definitions.js';
import { argumentsOf, constantPathOf, literalOf, type Call } from '../../ruby/syntax.js';
import type { Edit } from '../../syntax/types.js';
import type { FieldMethod } from '../model.js';
import type { IndexedClass } from './indexed.js';
import { hasResolver } from './members.js';

type Method = RubyNodeOf<'DefNode'>;

// With any of these, graphql-ruby does not call the type's instance method.
const BYPASSES = ['hash_key', 'resolve_each', 'resolve_batch', 'resolve_static', 'dataload'];

/** graphql-ruby looks for `resolver_method:` or the field's name. `method:` concerns the object. */
export function methodOf(
  tree: RubyTree,
  field: Definition,
  body: Body,
  indexed: IndexedClass | undefined,
): FieldMethod | undefined {
  const { pairs, positional } = field;
  if (hasResolver(field) || BYPASSES.some((keyword) => pairs.has(keyword))) return undefined;
  const name = literalOf(
    pairs.get('resolver_method')?.value ?? positional[0] ?? pairs.get('name')?.value,
  );
  const inherited = indexed && name ? instanceMethodOf(indexed.module, name)?.node : undefined;
  const method = body.methods.get(name ?? '') ?? (is(inherited, 'DefNode') ? inherited : undefined);
  if (!method) return undefined;
  const declaredFlag = literalOf(pairs.get('feature_flag')?.value);
  return {
    name: method.name,
    takesLookahead: !!method.parameters?.keywords.some(
      (node) => 'name' in node && node.name === 'lookahead',
    ),
    get mayReceiveLookahead() {
      // The project's field class may add extras of its own.
      const extras = indexed?.membersAt(field.call).flatMap(extrasOf) ?? [];
      return mayPassLookahead(field) || extras.includes('lookahead') || extras.includes(UNKNOWN);
    },
    flagsTestedBy: (calls) => flagsTestedIn(method, calls).filter((flag) => flag !== declaredFlag),
    addLookaheadExtra: () => addLookaheadExtra(tree, field),
  };
}

function mayPassLookahead({ pairs, calls, isOpen }: Definition): boolean {
  const mayBeLookahead = (node: RubyNode | undefined): boolean =>
    (literalOf(node) ?? 'lookahead') === 'lookahead';
  const mayList = (node: RubyNode | undefined): boolean =>
    !!node && (!is(node, 'ArrayNode') || node.elements.some(mayBeLookahead));
  const mayPass = (call: Call): boolean => {
    const { positional, pairs: options } = argumentsOf(call);
    if (call.name === 'extras') return mayList(positional[0]);
    if (call.name === 'argument') return mayBeLookahead(options.get('as')?.value ?? positional[0]);
    // An extension can add extras and arguments of its own.
    return call.name.startsWith('extension');
  };
  return (
    isOpen || pairs.has('extensions') || mayList(pairs.get('extras')?.value) || calls.some(mayPass)
  );
}

function addLookaheadExtra(tree: RubyTree, { call, pairs }: Definition): Edit | undefined {
  const extras = pairs.get('extras')?.value;
  if (is(extras, 'ArrayNode') && extras.openingLoc) {
    const [start, end] = tree.rangeOf(extras.openingLoc);
    const [item, separator] = tree.text[start] === '%' ? ['lookahead', ' '] : [':lookahead', ', '];
    return { range: [end, end], text: extras.elements.length > 0 ? item + separator : item };
  }
  const last = call.arguments_?.arguments_.at(-1);
  if (!last || is(last, 'HashNode')) return undefined;
  const [, end] = tree.rangeOf(last.location);
  return { range: [end, end], text: ', extras: [:lookahead]' };
}

function flagsTestedIn(method: Method, calls: readonly string[]): string[] {
  const flags = new Set<string>();
  walk(method.body, true, (node) => {
    const flag =
      is(node, 'CallNode') && isFlagTest(node, calls) && literalOf(node.arguments_?.arguments_[0]);
    if (flag) flags.add(flag);
    return true;
  });
  return [...flags];
}

// A name with no receiver, such as `flag_enabled?`, matches on any.
function isFlagTest({ name, receiver }: Call, calls: readonly string[]): boolean {
  return calls.includes(name) || calls.includes(`${constantPathOf(receiver).join('::')}.${name}`);
}
