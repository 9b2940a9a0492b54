import { valuesOf } from '../flow/values/evaluate.js';
import { functionsIn, objectsIn, read, type Values } from '../flow/values/model.js';
import {
  keyOf,
  nameOf,
  propertyHolding,
  type Call,
  type FunctionNode,
  type Node,
} from '../syntax/estree.js';
import { nodesOfType, type NodeOf } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';

/** The functions that run each time a query gets a result, a further page included. */
export function resultHooksIn(context: FileContext): FunctionNode[] {
  return functionsIn([
    ...nodesOfType(context, 'Property').flatMap((entry) => hooksOfOption(context, entry)),
    ...nodesOfType(context, 'CallExpression').flatMap((call) => hooksOfCall(context, call)),
  ]).map(({ node }) => node);
}

function hooksOfOption(context: FileContext, entry: NodeOf<'Property'>): Values {
  const { parent: object, value } = entry;
  if (object.type !== 'ObjectExpression') return [];
  const key = keyOf(entry) ?? '';
  if (key === 'result') {
    const isQuery = object.properties.some((sibling) => keyOf(sibling) === 'query');
    return isQuery || isInSection(propertyHolding(object)?.parent, 'apollo')
      ? valuesOf(context, value)
      : [];
  }
  if (!isInSection(object, 'watch') || !watchesResult(context, object, key)) return [];
  const watchers = valuesOf(context, value);
  return [...watchers, ...read(objectsIn(watchers), 'handler')];
}

function isInSection(object: Node | undefined, section: string): boolean {
  const holder = object && propertyHolding(object);
  return holder !== undefined && keyOf(holder) === section;
}

// A watcher of anything else, such as a scroll position, is the user's doing.
function watchesResult(context: FileContext, watch: Node, key: string): boolean {
  if (/\b(?:pageInfo|endCursor)\b/.test(key)) return true;
  const component = valuesOf(context, propertyHolding(watch)?.parent ?? watch);
  const queries = objectsIn(read(component, 'apollo')).flatMap((apollo) => apollo.entries());
  return queries.some((query) => keyOf(query) === key);
}

function hooksOfCall(context: FileContext, call: Call): Values {
  const [first, second] = call.arguments;
  if (!first) return [];
  const name = nameOf(call.callee);
  if (name === 'onResult' || isOfQuery(context, call.callee, 'onResult'))
    return valuesOf(context, first);
  if (name === 'watch' && second) {
    const isResult = nameOf(first) === 'pageInfo' || isOfQuery(context, first, 'result');
    return isResult ? valuesOf(context, second) : [];
  }
  if (name !== 'subscribe' || !isOfQuery(context, call.callee, 'subscribe')) return [];
  const observers = valuesOf(context, first);
  return [...observers, ...read(objectsIn(observers), 'next')];
}

// Whether an expression is one member of what `useQuery` or `watchQuery` returned.
function isOfQuery(context: FileContext, expression: Node, member: string): boolean {
  return valuesOf(context, expression).some(
    (value) =>
      value.kind === 'opaque' &&
      value.path.join() === member &&
      value.node.type === 'CallExpression' &&
      /^(?:use(?:Lazy)?|watch)Query$/.test(nameOf(value.node.callee) ?? ''),
  );
}
