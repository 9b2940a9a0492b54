import { hasKey } from '../forms.js';
import type { MutationForm } from '../library.js';

/**
 * A project's own function that takes `{ mutation }` and does more than pass it on. What it does
 * with the result is unknown, so only the options that are written at the call can be judged.
 */
export const CUSTOM_WRAPPERS: readonly MutationForm[] = [0, 1].map((index) => ({
  matches: ({ name, source, argument }) =>
    source !== undefined && /mutat/i.test(name) && hasKey(argument(index), 'mutation'),
  document: 'mutation',
  options: [index],
  needsDocument: true,
  callbacks: { update: [1, 'data'] },
  // Relay's calls take the environment first.
  writesApolloCache: index === 0,
}));
