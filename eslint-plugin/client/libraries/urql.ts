import { dependenciesOf } from '../../project/modules/dependencies.js';
import { exportOf } from '../forms.js';
import type { Library } from '../library.js';

const PACKAGES = /^(?:urql|@urql\/(?:preact|next))$/;

/** urql never rejects, and does not freeze its results. */
export const urql: Library = {
  mutations: [
    {
      matches: exportOf(PACKAGES, /^useMutation$/),
      document: 0,
      data: ['data'],
      hook: { run: ['1'], data: ['0', 'data'] },
    },
    {
      matches: exportOf(/^@urql\/vue$/, /^useMutation$/),
      document: 0,
      data: ['data'],
      hook: { run: ['executeMutation'], data: ['data'] },
    },
    {
      matches: ({ name, receiver }) => name === 'mutation' && receiver !== undefined,
      document: 0,
      needsDocument: true,
      data: ['data'],
    },
  ],
  // Graphcache gives each updater a copy, which is there to be changed.
  hasOwnCache(context) {
    const { text } = context.sourceCode;
    if (/['"]@apollo\//.test(text)) return false;
    if (/['"]@?urql\b/.test(text)) return true;
    const packages = dependenciesOf(context);
    return packages.has('@urql/exchange-graphcache') && !packages.has('@apollo/client');
  },
};
