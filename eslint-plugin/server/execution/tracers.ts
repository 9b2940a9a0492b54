import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import { returnedBy } from '../../ruby/returns.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { classesWith, classMethodsOf, nodesUnder, type Method } from '../code.js';

export interface LostResult {
  /** `skipped`: the step does not run at all. `replaced`: it runs, and another value is returned. */
  readonly how: 'skipped' | 'replaced';
  readonly range: Range;
}

const TRACE_HOOK =
  /^(?:execute_(?:field|query)(?:_lazy)?|execute_multiplex|analyze_(?:query|multiplex))$/;

/** The ways out of a tracer's method that do not give the result of the step that it wraps. */
export function lostResultsIn(context: FileContext): LostResult[] {
  const isOfGraphQL =
    /graphql/i.test(context.filename) ||
    /GraphQL|execute_(?:field|query)|persisted_queries/.test(context.sourceCode.text);
  return classesWith(context, /def (?:self\.)?(?:trace|execute_|analyze_)/)
    .filter(({ body }) => isOfGraphQL && /Trac(?:e|er|ing)$|Instrument/.test(body.name?.text ?? ''))
    .flatMap(({ tree, body }) =>
      [...body.methods.values(), ...classMethodsOf(body)]
        .filter(({ name, parameters }) =>
          name === 'trace'
            ? parameters?.requireds.length === 2
            : body.isModule && TRACE_HOOK.test(name),
        )
        .flatMap((method) =>
          lostResultsOf(method).map(([how, { location }]) => ({
            how,
            range: tree.rangeOf(location),
          })),
        ),
    );
}

function lostResultsOf(method: Method): [LostResult['how'], Pick<RubyNode, 'location'>][] {
  const nodes = nodesUnder(method);
  const carriers = new Set([method.parameters?.block?.name]);
  const carries = (root: RubyNode | null): boolean =>
    nodesUnder(root).some(
      (node) =>
        is(node, 'YieldNode') ||
        is(node, 'SuperNode') ||
        is(node, 'ForwardingSuperNode') ||
        (is(node, 'BlockArgumentNode') && !is(node.expression, 'SymbolNode')) ||
        ((is(node, 'LocalVariableReadNode') || is(node, 'InstanceVariableReadNode')) &&
          carriers.has(node.name)),
    );
  if (!carries(method.body)) return [['skipped', { location: method.nameLoc }]];
  for (const node of nodes) {
    const isWrite = is(node, 'LocalVariableWriteNode') || is(node, 'InstanceVariableWriteNode');
    if ((isWrite || is(node, 'MultiWriteNode')) && carries(node.value)) {
      if (!isWrite) return [];
      carriers.add(node.name);
    }
  }

  const last = is(method.body, 'StatementsNode') ? method.body.body.at(-1) : undefined;
  const lacksElse =
    (is(last, 'IfNode') && !last.subsequent) || (is(last, 'UnlessNode') && !last.elseClause);
  if (last && lacksElse) return [[carries(last) ? 'skipped' : 'replaced', last.predicate]];
  const bareReturns = nodes.filter((node) => is(node, 'ReturnNode') && !node.arguments_);
  const others = returnedBy(method).filter(
    (node) =>
      !carries(node) && !is(node, 'ReturnNode') && !(is(node, 'CallNode') && node.name === 'raise'),
  );
  return [...bareReturns, ...others].map((node) => [
    bareReturns.includes(node) ? 'skipped' : 'replaced',
    node,
  ]);
}
