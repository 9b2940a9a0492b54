import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import { argumentsOf, isHash, keywordsOf, literalOf } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { callsUnder, classesWith, classMethodsOf, nodesUnder } from '../code.js';

/** The `context:` of a `multiplex` call, where it has the user and the operations built beside it have none. */
export function misplacedContextsIn(context: FileContext): Range[] {
  return classesWith(context, /\.multiplex\b/).flatMap(({ tree, body }) => {
    const methods = [...body.methods.values(), ...classMethodsOf(body)];
    const nodes = methods.flatMap(nodesUnder);
    const hashes = nodes.filter(isHash).map(({ elements }) => keywordsOf(elements));
    const operations = hashes.filter(({ pairs }) => pairs.has('query') || pairs.has('document'));
    const calls = methods.flatMap(callsUnder);
    const contextsOf = (method: string): RubyNode[] =>
      calls.flatMap(
        (call) => (call.name === method && argumentsOf(call).pairs.get('context')?.key) || [],
      );
    const given = contextsOf('multiplex');
    const known = new Set([...given, ...contextsOf('execute')]);
    // Any other mention, as in `merge(context:)`, may give it to the operations.
    const isGivenElsewhere = nodes.some(
      (node) => is(node, 'SymbolNode') && literalOf(node) === 'context' && !known.has(node),
    );
    const hasUser = hashes.some(({ pairs }) =>
      [...pairs.keys()].some((key) => /user$|^viewer$/.test(key)),
    );
    const isMisplaced =
      hasUser &&
      !isGivenElsewhere &&
      operations.length > 0 &&
      !operations.some(({ isOpen }) => isOpen);
    return isMisplaced ? given.map(({ location }) => tree.rangeOf(location)) : [];
  });
}
