import { accessesOf, memberOf } from '../../flow/scope/components.js';
import { isAssigned } from '../../flow/scope/reaching-writes.js';
import { componentNameOf } from '../../flow/scope/vue-templates.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import { isMissing, objectsIn, read, resultsOf, type Values } from '../../flow/values/model.js';
import { keyOf, propertyHolding, wrapped, type Node } from '../../syntax/estree.js';
import { propertiesNamed } from '../../syntax/named-nodes.js';
import type { NodeOf } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';
import { skipsCache } from '../forms.js';
import type { Callback, Library } from '../library.js';
import { MUTATE } from './apollo-client.js';

/** Smart queries and `<ApolloMutation>`. `this.$apollo.mutate` is spelled as the client's own. */
export const vueApolloOption: Library = {
  mutationComponent: {
    ...MUTATE,
    matches: (element) => componentNameOf(element) === 'ApolloMutation',
    resultEvent: 'done',
    rejectsWithout: undefined,
    hook: { run: ['mutate'], options: 0 },
  },

  // `this.books` holds a part of the result, or whatever the query's `update` makes of it.
  cachedValue(context, { node: owner, path: [key, ...rest] }) {
    if (
      owner.type !== 'ObjectExpression' ||
      !key ||
      memberOf(context, owner, key)?.kind === 'getter'
    )
      return;
    const query = smartQueryOf(context, owner, key);
    if (query.length === 0 || accessesOf(context, owner, key).some(isReplaced)) return;
    const options = objectsIn(query);
    if (skipsCache(options) || !read(options, 'manual').every(({ kind }) => kind === 'nothing'))
      return;
    const update = read(options, 'update');
    return options.length === 0 || isMissing(update)
      ? `apollo.${key}`
      : rest.reduce(read, resultsOf(update));
  },

  callbacks: (context) => [
    ...propertiesNamed(context, 'result', 'update').flatMap((entry) => hookOf(context, entry)),
    ...propertiesNamed(context, 'watch').flatMap((section) => watchersIn(context, section)),
  ],
};

// Emptying the property, as an error handler does, puts no copy in the place of the cached data.
function isReplaced(access: Node): boolean {
  const value =
    isAssigned(access) && (wrapped(access).parent as NodeOf<'AssignmentExpression'>).right;
  if (!value || value.type === 'Literal') return false;
  return value.type !== 'ArrayExpression' || value.elements.length > 0;
}

// The options of a query under `apollo`, or its document alone.
function smartQueryOf(context: FileContext, component: Node, key: string): Values {
  const sections = objectsIn(read(objectsIn(valuesOf(context, component)), 'apollo'));
  const entry = sections
    .flatMap((section) => section.entries())
    .find((each) => keyOf(each) === key);
  const values = entry ? valuesOf(context, entry.value) : [];
  // What a call or another file makes may have an `update` of its own.
  const isUnknown = (value: Values[number]): boolean =>
    value.kind === 'opaque' &&
    value.node.type !== 'TaggedTemplateExpression' &&
    !/query$/i.test(context.sourceCode.getText(value.node));
  const given = values.flatMap((value) => (value.kind === 'function' ? value.call() : value));
  return given.some(isUnknown) ? [] : given;
}

function hookOf(context: FileContext, entry: NodeOf<'Property'>): Callback[] {
  const { parent: query, value: node } = entry;
  const section = propertyHolding(query)?.parent;
  const holder = section && propertyHolding(section);
  const isSmart = holder !== undefined && keyOf(holder) === 'apollo';
  const hasQuery =
    query.type === 'ObjectExpression' && query.properties.some((each) => keyOf(each) === 'query');
  const isCached = isSmart && !skipsCache(valuesOf(context, query));
  if (keyOf(entry) === 'update') return isCached ? [{ node, name: 'update', cached: [[0]] }] : [];
  return isSmart || hasQuery
    ? [{ node, name: 'result', cached: isCached ? [[0, 'data']] : [], runsOnResult: true }]
    : [];
}

// A watcher of anything else, such as a scroll position, is the user's doing.
function watchersIn(context: FileContext, { parent, value }: NodeOf<'Property'>): Callback[] {
  const queries = objectsIn(read(valuesOf(context, parent), 'apollo')).flatMap((each) =>
    each.entries(),
  );
  const names = new Set(queries.map(keyOf));
  return (value.type === 'ObjectExpression' ? value.properties : []).flatMap((entry) => {
    const key = keyOf(entry) ?? '';
    if (entry.type !== 'Property' || !(names.has(key) || /\b(?:pageInfo|endCursor)\b/.test(key)))
      return [];
    const handlers = read(objectsIn(valuesOf(context, entry.value)), 'handler').map(
      ({ node }) => node,
    );
    return [entry.value, ...handlers].map((node) => ({ node, name: 'watch', runsOnResult: true }));
  });
}
