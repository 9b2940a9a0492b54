import type { Definition } from '../../graphql-ruby/member-calls.js';
import { instanceMethodOf } from '../../graphql-ruby/members.js';
import { is, walk, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import type { IndexedClass } from '../../project/ruby-servers/indexed-classes.js';
import type { Body } from '../../ruby/bodies.js';
import { constantPathOf, literalOf, type Call } from '../../ruby/syntax.js';
import type { FieldMethod } from '../model.js';
import { hasResolver } from './members.js';

type Method = RubyNodeOf<'DefNode'>;

// With any of these, graphql-ruby does not call the type's instance method.
const BYPASSES = ['hash_key', 'resolve_each', 'resolve_batch', 'resolve_static', 'dataload'];

/** graphql-ruby looks for `resolver_method:` or the field's name. `method:` concerns the object. */
export function methodOf(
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
    flagsTestedBy: (calls) => flagsTestedIn(method, calls).filter((flag) => flag !== declaredFlag),
  };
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
