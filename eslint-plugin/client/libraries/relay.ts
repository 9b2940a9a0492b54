import { exportOf } from '../forms.js';
import type { Library } from '../library.js';

const PACKAGES = /^(?:(?:react|solid)-relay(?:\/hooks)?|relay-runtime)$/;

const callbacks = { onCompleted: [0], updater: [1] } as const;

/** Relay returns no promise: results and failures reach its callbacks alone. */
export const relay: Library = {
  mutations: [
    {
      matches: exportOf(PACKAGES, /^(?:use|create)Mutation$/),
      document: 0,
      callbacks,
      hook: { run: ['0'], options: 0 },
    },
    {
      matches: exportOf(PACKAGES, /^commitMutation$/),
      document: 'mutation',
      options: [1],
      callbacks,
    },
  ],
  refetchers: ['loadNext', 'loadPrevious'],
};
