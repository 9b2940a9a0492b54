import { AWAITED } from '../../flow/access-paths.js';
import { methodTaking } from '../forms.js';
import type { Form, Library, QueryForm } from '../library.js';
import { MUTATE, subscribersTo, WATCH_QUERY } from './apollo-client.js';

/** A method of a service that GraphQL Code Generator makes. */
const service =
  (base: string, method: string): Form['matches'] =>
  ({ name, source, receiver }) =>
    source === 'apollo-angular' && receiver === base && name === method;

// A service takes its options after the variables in older releases, and alone in newer ones.
const options = [0, 1];
const WATCHED: readonly QueryForm[] = [
  WATCH_QUERY,
  { matches: service('Query', 'watch'), options, data: [] },
];
const FETCHED: readonly QueryForm[] = [
  { matches: methodTaking('query', 'query'), options: [0], data: [[AWAITED, 'data']] },
  { matches: service('Query', 'fetch'), options, data: [] },
];

/** `apollo.mutate({ mutation })` is spelled as the client's own, and returns an observable. */
export const apolloAngular: Library = {
  mutations: [{ ...MUTATE, matches: service('Mutation', 'mutate'), options }],
  callbacks: (context) => [
    ...subscribersTo(context, WATCHED, ['valueChanges']),
    ...subscribersTo(context, FETCHED, []),
  ],
};
