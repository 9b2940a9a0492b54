import { callTaking } from '../../syntax/estree.js';
import { propertiesNamed } from '../../syntax/named-nodes.js';
import { exportOf, matchForm, optionsOf, skipsCache } from '../forms.js';
import type { Callback, Library, QueryForm } from '../library.js';
import { MUTATE } from './apollo-client.js';

const PACKAGES = /^(?:@apollo\/(?:client|react-hooks)|react-apollo)\b/;

const QUERIES: readonly QueryForm[] = [
  {
    matches: exportOf(PACKAGES, /^use(?:(?:Suspense|Read)?Query|(?:Suspense)?Fragment)$/),
    options: [1],
    data: [['data'], ['previousData']],
    refetchers: [['refetch']],
  },
  {
    matches: exportOf(PACKAGES, /^useLazyQuery$/),
    options: [1],
    data: [
      ['1', 'data'],
      ['1', 'previousData'],
    ],
    refetchers: [['0'], ['1', 'refetch']],
  },
];

/** The hooks of Apollo Client 3 and 4. */
export const apolloReact: Library = {
  mutations: [
    {
      ...MUTATE,
      matches: exportOf(PACKAGES, /^useMutation$/),
      document: 0,
      options: [1],
      callbacks: { ...MUTATE.callbacks, onCompleted: [0] },
      rejectsWithout: [...MUTATE.rejectsWithout, 'onError'],
      hook: { run: ['0'], options: 0, data: ['1', 'data'], failures: [['1', 'error']] },
    },
  ],
  queries: QUERIES,
  callbacks: (context) =>
    propertiesNamed(context, 'onCompleted').flatMap(({ parent, value: node }): Callback[] => {
      const call = callTaking(parent);
      const query = call && matchForm(context, call, QUERIES, true);
      if (!query) return [];
      const cached = skipsCache(optionsOf(query)) ? [] : [[0] as const];
      return [{ node, name: 'onCompleted', cached, runsOnResult: true }];
    }),
};
