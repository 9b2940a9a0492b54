import { AWAITED } from '../../flow/access-paths.js';
import { observersOf } from '../../flow/observables.js';
import { usesOf } from '../../flow/uses/follow.js';
import {
  keyOf,
  nameOf,
  propertyHolding,
  receiverOf,
  wrapped,
  type Node,
} from '../../syntax/estree.js';
import { callsNamed, propertiesNamed } from '../../syntax/named-nodes.js';
import type { FileContext } from '../../syntax/types.js';
import { methodTaking, optionsOf, queryHolding, skipsCache } from '../forms.js';
import type { Callback, Library, MutationBehavior, QueryForm } from '../library.js';

/** What every binding of Apollo Client passes on to `client.mutate`. */
export const MUTATE = {
  data: ['data'],
  callbacks: {
    update: [1, 'data'],
    refetchQueries: [0, 'data'],
    updateQueries: [1, 'mutationResult', 'data'],
  },
  rejectsWithout: ['errorPolicy'],
  writesApolloCache: true,
} as const satisfies MutationBehavior;

export const WATCH_QUERY: QueryForm = {
  matches: ({ name, receiver }) => name === 'watchQuery' && receiver !== undefined,
  options: [0],
  data: [],
  refetchers: [['refetch']],
};

export const apolloClient: Library = {
  mutations: [
    { ...MUTATE, matches: methodTaking('mutate', 'mutation'), options: [0], document: 'mutation' },
  ],
  queries: [
    WATCH_QUERY,
    { matches: methodTaking('query', 'query'), options: [0], data: [[AWAITED, 'data']] },
  ],
  refetchers: ['fetchMore', 'refetch'],
  callbacks: (context) => [
    ...subscribersTo(context, [WATCH_QUERY], []),
    ...propertiesNamed(context, 'updateQuery').flatMap(({ parent, value }): Callback[] => {
      const merges = mergedBy(context, parent);
      return merges
        ? [{ node: value, name: 'updateQuery', cached: [[0], [1, 'previousData']], merges }]
        : [];
    }),
    ...propertiesNamed(context, 'updateQueries').flatMap(({ value }) =>
      (value.type === 'ObjectExpression' ? value.properties : []).flatMap((entry): Callback[] =>
        entry.type === 'Property'
          ? [{ node: entry.value, name: 'updateQueries', cached: [[0]] }]
          : [],
      ),
    ),
  ],
};

/** The functions that get each result of the observable at `path` in what one of `forms` returns. */
export function subscribersTo(
  context: FileContext,
  forms: readonly QueryForm[],
  path: readonly string[],
): Callback[] {
  return callsNamed(context, 'subscribe', 'pipe').flatMap((call) => {
    const receiver = receiverOf(call);
    const query = receiver && queryHolding(context, receiver, forms, path);
    if (!query) return [];
    const cached = skipsCache(optionsOf(query)) ? [] : [[0, 'data'] as const];
    const { name } = query.invocation;
    return observersOf(call).map(({ node, getsValue }) => ({
      node,
      name,
      cached: getsValue ? cached : [],
      runsOnResult: name !== 'query' && name !== 'fetch',
    }));
  });
}

function mergedBy(context: FileContext, options: Node): Callback['merges'] {
  const { parent } = wrapped(options);
  const holder = propertyHolding(parent?.type === 'ArrayExpression' ? parent : options);
  if (holder && keyOf(holder) === 'subscribeToMore') return 'event';
  const callees = usesOf(context, options).map(
    (use) => use.kind === 'passed' && nameOf(use.node.callee),
  );
  if (callees.includes('fetchMore')) return 'page';
  return callees.includes('subscribeToMore') ? 'event' : undefined;
}
