import { valuesOf } from '../../flow/values/evaluate.js';
import { objectsIn, read, type Values } from '../../flow/values/model.js';
import { keyOf, methodOf, nameOf, receiverOf, type Call, type Node } from '../../syntax/estree.js';
import { callsNamed, propertiesNamed } from '../../syntax/named-nodes.js';
import type { NodeOf } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';
import type { Callback, Library } from '../library.js';

/** The methods and field policies of `InMemoryCache`. */
export const apolloCache: Library = {
  cachedValue(context, { node }) {
    const isCached =
      node.type === 'CallExpression' && (isCacheRead(context, node) || isCacheUpdate(node));
    return isCached ? nameOf(node.callee) : undefined;
  },
  callbacks: (context) => [...updaters(context), ...modifiers(context), ...policies(context)],
};

export function isCacheRead(context: FileContext, { callee, arguments: [options] }: Call): boolean {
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

function updaters(context: FileContext): Callback[] {
  return callsNamed(context, 'updateQuery', 'updateFragment').flatMap((call): Callback[] => {
    const [node, name = ''] = [call.arguments.at(-1), methodOf(call)];
    return node && isCacheUpdate(call) ? [{ node, name, cached: [[0], [1, 'previousData']] }] : [];
  });
}

const entriesIn = (values: Values): NodeOf<'Property'>[] =>
  objectsIn(values).flatMap((object) => object.entries());

// `fields` is a function for each field, or one for all.
function modifiers(context: FileContext): Callback[] {
  return callsNamed(context, 'modify').flatMap(({ arguments: [options] }) => {
    const fields = options ? read(valuesOf(context, options), 'fields') : [];
    const nodes = [
      ...fields.filter(({ kind }) => kind === 'function').map(({ node }) => node),
      ...entriesIn(fields).map(({ value }) => value),
    ];
    return nodes.map((node): Callback => ({ node, name: 'cache.modify', cached: [[0]] }));
  });
}

// A field's policy is `{ keyArgs, merge, read }`, or its `read` alone.
function policies(context: FileContext): Callback[] {
  if (!/[tT]ypePolic|FieldPolicy|keyArgs/.test(context.sourceCode.text)) return [];
  const fields = propertiesNamed(context, 'fields')
    .flatMap(({ value }) => entriesIn(valuesOf(context, value)))
    .map(({ value }) => value);
  const objects = new Set<Node>([
    ...fields.flatMap((node) => objectsIn(valuesOf(context, node)).map((object) => object.node)),
    ...propertiesNamed(context, 'keyArgs').map(({ parent }) => parent),
  ]);
  const hasRead = new Set(propertiesNamed(context, 'read').map(({ parent }) => parent));
  const functions = propertiesNamed(context, 'merge', 'read').filter(({ parent }) =>
    objects.has(parent),
  );
  return [
    ...fields.map((node): Callback => ({ node, name: 'read', cached: [[0]] })),
    ...functions.map((entry): Callback => {
      if (keyOf(entry) === 'read') return { node: entry.value, name: 'read', cached: [[0]] };
      // With a `read` function, the stored value can have any shape.
      const merges = hasRead.has(entry.parent) ? undefined : 'field';
      return { node: entry.value, name: 'merge', cached: [[0], [1]], merges };
    }),
  ];
}
