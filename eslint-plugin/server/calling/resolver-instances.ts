import { isTestFile } from '../../project/ownership/index.js';
import { argumentsOf, constantPathOf } from '../../ruby/syntax.js';
import type { FileContext, Name } from '../../syntax/types.js';
import { callsIn, chainOf, textOf, treeWith } from '../code.js';

/** The class in each `SomeResolver.new(object:, context:, field:)`, outside tests. */
export function resolverInstancesIn(context: FileContext): Name[] {
  const tree = treeWith(context, /\.new\b/);
  if (!tree || !/\bcontext\b/.test(tree.text) || isTestFile(context)) return [];
  return callsIn(tree).flatMap((call) => {
    const { receiver } = call;
    if (call.name !== 'new' || !receiver) return [];
    // Many classes are named `Resolver`. Only graphql-ruby's take these keywords.
    const { pairs, positional } = argumentsOf(call);
    if (positional.length > 0 || !pairs.has('object') || !pairs.has('context')) return [];
    const path = constantPathOf(chainOf(call).at(-1)?.receiver);
    const isNamed = path.some((part) =>
      /^(?:Resolvers|Mutations)$|(?:Resolver|Mutation)$/.test(part),
    );
    const isResolver = isNamed || (path.length > 0 && pairs.has('field') && pairs.size === 3);
    return isResolver
      ? { text: textOf(tree, receiver), range: tree.rangeOf(receiver.location) }
      : [];
  });
}
