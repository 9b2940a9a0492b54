import { is, walk, type RubyNode } from '../../parsers/ruby-nodes.js';
import { returnedBy } from '../../ruby/returns.js';
import { argumentsOf, constantPathOf, firstParameterOf, isVariable } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { classesWith, nodesUnder, textOf, type Method, type RubyClass } from '../code.js';

/** A handler of every exception that hands the exception's own text to the client. */
export interface Leak {
  readonly handler: 'rescue' | 'rescue_from';
  /** The expression that gives the text. */
  readonly range: Range;
}

interface Handler {
  readonly variable: string | undefined;
  readonly statements: RubyNode | null;
  /** The expressions of the method whose value the client gets. */
  readonly results: ReadonlySet<RubyNode>;
}

const TEXT = /^(?:message|full_message|detailed_message|to_s|inspect|backtrace)$/;
// Under such a test, the text is shown in development alone, or only for some classes.
const NARROWS =
  /\benv\b|ENV|development|production|local\?|debug|is_a\?|kind_of\?|instance_of\?|===/;

/** Leaks in a class of the schema, in its `rescue_from`, or in a controller that executes queries. */
export function leaksIn(context: FileContext): Leak[] {
  return classesWith(context, /\brescue/).flatMap((owner) => {
    const leaksOf = (handler: Leak['handler'], handlers: Handler[]): Leak[] =>
      handlers.flatMap((each) => {
        const text = textLeakedBy(owner, each);
        return text ? { handler, range: owner.tree.rangeOf(text.location) } : [];
      });
    const methods = [...owner.body.methods.values()];
    return [
      ...leaksOf(
        'rescue',
        methods.flatMap((method) => rescuesIn(owner, method)),
      ),
      ...leaksOf('rescue_from', schemaHandlersIn(owner)),
    ];
  });
}

function catchesAll(classes: readonly RubyNode[]): boolean {
  return (
    classes.length === 0 ||
    classes.some((node) => /^(?:StandardError|Exception)$/.test(constantPathOf(node).join()))
  );
}

function rescuesIn({ tree, kind }: RubyClass, method: Method): Handler[] {
  if (!kind && !/Schema\.(?:execute|multiplex)\b/.test(textOf(tree, method))) return [];
  // What a helper returns may only be logged, unless it has the shape of a payload.
  const isResolver = !!kind && /^(?:resolve|ready\?|authorized\?)/.test(method.name);
  const results = new Set(
    returnedBy(method).filter(
      (node) => isResolver || (kind && /\berrors?\b/.test(textOf(tree, node))),
    ),
  );
  return nodesUnder(method)
    .filter((node) => is(node, 'RescueNode'))
    .filter(({ exceptions }) => catchesAll(exceptions))
    .map(({ reference, statements }) => ({
      variable: is(reference, 'LocalVariableTargetNode') ? reference.name : undefined,
      statements,
      results,
    }));
}

function schemaHandlersIn({ body }: RubyClass): Handler[] {
  if (!body.superclass.at(-1)?.endsWith('Schema')) return [];
  return body.calls.flatMap((call) => {
    const { block } = call;
    if (
      call.name !== 'rescue_from' ||
      !is(block, 'BlockNode') ||
      !catchesAll(argumentsOf(call).positional)
    )
      return [];
    return {
      variable: firstParameterOf(block),
      statements: block.body,
      results: new Set<RubyNode>(),
    };
  });
}

function textLeakedBy(
  { tree }: RubyClass,
  { variable, statements, results }: Handler,
): RubyNode | undefined {
  if (!variable) return undefined;
  const copies = new Set<string>();
  let leaked: RubyNode | undefined;
  let isNarrowed = false;
  // The state is where a value here ends up: with the client, or in the variable `name`.
  walk<{ isSent: boolean; name?: string }>(statements, { isSent: false }, (node, state) => {
    if (is(node, 'IfNode') || is(node, 'UnlessNode'))
      isNarrowed ||= NARROWS.test(textOf(tree, node.predicate));
    if (is(node, 'CaseNode') || is(node, 'CaseMatchNode')) isNarrowed = true;
    if (leaked || isNarrowed || isLogging(node)) return undefined;
    const isText =
      isTextOf(node, variable) || (is(node, 'LocalVariableReadNode') && copies.has(node.name));
    const isRaise = is(node, 'CallNode') && node.name === 'raise';
    const isSent = sendsToClient(node) || (!isRaise && (state.isSent || results.has(node)));
    if (isText && isSent) leaked = node;
    if (isText && state.name) copies.add(state.name);
    if (is(node, 'LocalVariableWriteNode')) return { isSent, name: node.name };
    return { ...state, isSent };
  });
  if (leaked || isNarrowed || !statements || copies.size === 0) return leaked;
  // After `begin ... rescue ... end`, the method goes on with the copy.
  return [...results]
    .filter(({ location }) => location.startOffset > statements.location.startOffset)
    .flatMap(nodesUnder)
    .find((node) => is(node, 'LocalVariableReadNode') && copies.has(node.name));
}

function isTextOf(node: RubyNode, variable: string): boolean {
  if (is(node, 'EmbeddedStatementsNode'))
    return isVariable(node.statements?.body[0] ?? null, variable);
  return is(node, 'CallNode') && TEXT.test(node.name) && isVariable(node.receiver, variable);
}

function sendsToClient(node: RubyNode): boolean {
  if (!is(node, 'CallNode')) return false;
  const errorClass =
    node.name === 'raise'
      ? argumentsOf(node).positional[0]
      : node.name === 'new'
        ? node.receiver
        : null;
  return (
    /^(?:render|add_error)$/.test(node.name) ||
    constantPathOf(errorClass).at(-1) === 'ExecutionError'
  );
}

function isLogging(node: RubyNode): boolean {
  return (
    is(node, 'CallNode') &&
    /^(?:log|track|report|capture|notify|puts$|warn$|error$|fatal$|info$)/.test(node.name) &&
    (!!node.receiver || node.name !== 'error')
  );
}
