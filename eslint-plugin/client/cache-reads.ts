import { usesOf } from '../flow/uses/follow.js';
import { valuesOf } from '../flow/values/evaluate.js';
import { functionsIn, type Value } from '../flow/values/model.js';
import {
  keyOf,
  methodOf,
  nameOf,
  parametersOf,
  propertyHolding,
  receiverOf,
  wrapped,
  type Call,
  type Node,
} from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';

const TAKES_UPDATE_QUERY = /^(?:fetchMore|subscribeToMore)$/;

/** The Apollo function that handed out a value, if it is cached data or a part of that. */
export function cacheSourceOf(context: FileContext, value: Value): string | undefined {
  if (value.kind !== 'opaque') return undefined;
  const { node, path } = value;
  if (node.type === 'CallExpression') {
    return isCacheRead(context, node) || isCacheUpdate(node) ? nameOf(node.callee) : undefined;
  }
  const parameter = updaterParameters(context).get(node);
  return parameter?.index === 0 || path[0] === 'previousData' ? parameter?.source : undefined;
}

function isCacheRead(context: FileContext, { callee, arguments: [options] }: Call): boolean {
  if (!options || !/^read(?:Query|Fragment)$/.test(nameOf(callee) ?? '')) return false;
  // A database client's `readQuery` takes text.
  return !valuesOf(context, options).some(({ kind }) => kind === 'primitive');
}

// `cache.updateQuery(options, updater)`, or a watched query's `updateQuery(updater)`.
function isCacheUpdate(call: Call): boolean {
  const receiver = receiverOf(call);
  if (!receiver || !/^update(?:Query|Fragment)$/.test(methodOf(call) ?? '')) return false;
  if (call.arguments.length === 2) return true;
  const holder = receiver.type === 'MemberExpression' ? nameOf(receiver.object) : undefined;
  return /query|queries|observ/i.test(`${holder} ${nameOf(receiver)}`);
}

// The parameters of the functions to which Apollo passes the cached data to be updated.
const updaterParameters = perFile((context) => {
  const updaters = [
    ...nodesOfType(context, 'CallExpression')
      .filter(isCacheUpdate)
      .map((call) => ({ node: call.arguments.at(-1), source: methodOf(call) })),
    ...nodesOfType(context, 'Property')
      .filter((entry) => keyOf(entry) === 'updateQuery' && isApolloOptions(context, entry.parent))
      .map(({ value }) => ({ node: value, source: 'updateQuery' })),
  ];
  return new Map(
    updaters.flatMap(({ node, source }) =>
      functionsIn(node ? valuesOf(context, node) : []).flatMap((updater) =>
        parametersOf(updater.node).map(
          (parameter, index) => [parameter, { index, source }] as const,
        ),
      ),
    ),
  );
});

function isApolloOptions(context: FileContext, object: Node): boolean {
  if (object.type !== 'ObjectExpression') return false;
  const { parent } = wrapped(object);
  const holder = propertyHolding(parent?.type === 'ArrayExpression' ? parent : object);
  if (holder && keyOf(holder) === 'subscribeToMore') return true;
  return usesOf(context, object).some(
    (use) => use.kind === 'passed' && TAKES_UPDATE_QUERY.test(nameOf(use.node.callee) ?? ''),
  );
}
