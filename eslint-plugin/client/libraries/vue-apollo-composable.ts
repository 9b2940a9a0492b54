import { ANY, AWAITED } from '../../flow/access-paths.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import { resultsOf, unref } from '../../flow/values/model.js';
import { nameOf, type Call, type Node } from '../../syntax/estree.js';
import { callsNamed } from '../../syntax/named-nodes.js';
import { nodesOfType } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';
import { matchForm, optionsOf, queryHolding, skipsCache } from '../forms.js';
import type { Callback, Form, Library, QueryForm } from '../library.js';
import { MUTATE } from './apollo-client.js';

// Nuxt imports these by itself. TanStack Query's have the same names, and take an object first.
const composable =
  (names: RegExp): Form['matches'] =>
  ({ name, source = '', isGlobal, argument }) => {
    if (!names.test(name)) return false;
    if (/^@vue\/apollo-composable\b/.test(source)) return true;
    const isAutoImported = isGlobal === true || source === '#imports';
    return isAutoImported && !argument(0).some(({ kind }) => kind === 'object');
  };

const QUERIES: readonly QueryForm[] = [
  // A template reads `result.books` where a script reads `result.value.books`.
  {
    matches: composable(/^use(?:Lazy)?Query$/),
    options: [2],
    data: [['result', ANY]],
    refetchers: [['refetch']],
  },
  {
    matches: composable(/^use(?:Lazy)?AsyncQuery$/),
    data: [
      ['data', ANY],
      [AWAITED, 'data', ANY],
    ],
  },
];

export const vueApolloComposable: Library = {
  mutations: [
    {
      ...MUTATE,
      matches: composable(/^useMutation$/),
      document: 0,
      options: [1],
      rejectsWithout: [...MUTATE.rejectsWithout, 'throws'],
      hook: { run: ['mutate'], options: 1, onResult: 'onDone', failures: [['onError'], ['error']] },
    },
  ],
  queries: QUERIES,
  callbacks: (context) => [
    ...(context.sourceCode.text.includes('onResult')
      ? nodesOfType(context, 'CallExpression')
      : []
    ).flatMap((call) => listenerOf(context, call)),
    ...callsNamed(context, 'watch').flatMap((call) => watcherOf(context, call)),
    ...callsNamed(context, 'watchEffect', 'watchPostEffect').flatMap(({ arguments: [node] }) =>
      node ? { node, name: 'watchEffect', runsOnResult: true } : [],
    ),
  ],
};

function listenerOf(context: FileContext, { callee, arguments: [node] }: Call): Callback[] {
  const query = node && queryHolding(context, callee, QUERIES, ['onResult']);
  if (!node || (!query && nameOf(callee) !== 'onResult')) return [];
  const cached = query && !skipsCache(optionsOf(query)) ? [[0, 'data'] as const] : [];
  return [{ node, name: 'onResult', cached, runsOnResult: true }];
}

// A watcher of anything else, such as a scroll position, is the user's doing.
function watcherOf(context: FileContext, { arguments: [watched, node] }: Call): Callback[] {
  if (!watched || !node) return [];
  const query = queryHolding(context, watched, QUERIES, ['result']);
  if (!query && nameOf(watched) !== 'pageInfo' && !isPartOfResult(context, watched)) return [];
  const cached = query && !skipsCache(optionsOf(query)) ? [[0] as const] : [];
  return [{ node, name: 'useQuery', cached, runsOnResult: true }];
}

function isPartOfResult(context: FileContext, watched: Node): boolean {
  const values = valuesOf(context, watched);
  return unref(
    values.flatMap((value) => (value.kind === 'function' ? resultsOf([value]) : value)),
  ).some(
    (value) =>
      value.kind === 'opaque' &&
      value.path[0] === 'result' &&
      value.node.type === 'CallExpression' &&
      matchForm(context, value.node, QUERIES, true) !== undefined,
  );
}
