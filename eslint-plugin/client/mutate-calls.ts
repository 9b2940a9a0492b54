import { importOf } from '../flow/scope/variables.js';
import { usesOf, usesOfArgument, type Use } from '../flow/uses/follow.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { functionsIn, isFalsy, objectsIn, read, type Values } from '../flow/values/model.js';
import { groupBy } from '../syntax/collections.js';
import { keyOf, methodOf, unwrap, type Call, type Node } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';

/** A call of Apollo's `mutate`, all of whose callbacks are in sight. */
export interface MutateCall {
  /** The name by which it is called. */
  readonly name: Node;
  /** What its mutation document may be. */
  readonly documents: Values;
  /** What is done with its result: on the promise, in `update` and in `onDone`. */
  readonly uses: readonly Use[];
}

export function mutateCallsIn(context: FileContext): MutateCall[] {
  const { text } = context.sourceCode;
  return [
    ...(/\bmutate\b/.test(text) ? clientCalls(context) : []),
    ...(text.includes('useMutation') ? composableCalls(context) : []),
  ];
}

const argumentOf = (context: FileContext, call: Call, index: number): Values =>
  call.arguments[index] ? valuesOf(context, call.arguments[index]) : [];

// `client.mutate({ mutation })`. The `mutation` key tells it from other libraries' `mutate`.
function clientCalls(context: FileContext): MutateCall[] {
  return nodesOfType(context, 'CallExpression').flatMap((call) => {
    if (methodOf(call) !== 'mutate') return [];
    const options = argumentOf(context, call, 0);
    const entries = objectsIn(options).flatMap((object) => object.entries());
    if (!entries.some((entry) => keyOf(entry) === 'mutation')) return [];
    return describe(context, call, read(options, 'mutation'), options);
  });
}

// `const { mutate, onDone } = useMutation(document, options)`, from Vue Apollo.
function composableCalls(context: FileContext): MutateCall[] {
  const calls = nodesOfType(context, 'CallExpression');
  const callsOf = (member: string): Map<Call, Call[]> =>
    groupBy(calls, ({ callee }) => {
      const [value] = valuesOf(context, callee);
      const isMember = value?.kind === 'opaque' && value.path.join() === member;
      return isMember && isUseMutation(context, value.node) ? value.node : undefined;
    });
  const listeners = callsOf('onDone');
  return [...callsOf('mutate')].flatMap(([source, mutateCalls]) => {
    const isHandedOn = usesOf(context, source).some(
      ({ kind, path }) => /^(?:left|lost|passed)$/.test(kind) && /^(?:onDone)?$/.test(path.join()),
    );
    if (isHandedOn) return [];
    const given = argumentOf(context, source, 1);
    const shared = given.flatMap((value) => (value.kind === 'function' ? value.call() : value));
    const onDone = (listeners.get(source) ?? []).flatMap((call) => argumentOf(context, call, 0));
    return mutateCalls.flatMap((call) => {
      const options = [...shared, ...argumentOf(context, call, 1)];
      return describe(context, call, argumentOf(context, source, 0), options, onDone);
    });
  });
}

function isUseMutation(context: FileContext, node: Node): node is Call {
  if (node.type !== 'CallExpression') return false;
  const imported = importOf(context, node.callee);
  return imported?.name === 'useMutation' && /apollo/i.test(imported.source);
}

function describe(
  context: FileContext,
  call: Call,
  documents: Values,
  options: Values,
  onDone: Values = [],
): MutateCall[] {
  const updates = read(options, 'update').filter((value) => !isFalsy(value));
  if ([...updates, ...onDone].some(({ kind }) => kind !== 'function')) return [];
  const usesIn = (callbacks: Values, index: number): Use[] =>
    functionsIn(callbacks).flatMap(({ node }) => usesOfArgument(context, node, index));
  const callee = unwrap(call.callee);
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  const uses = [...usesOf(context, call), ...usesIn(updates, 1), ...usesIn(onDone, 0)];
  return [{ name, documents, uses }];
}
