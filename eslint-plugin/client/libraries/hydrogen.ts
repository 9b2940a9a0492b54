import type { Form, Library } from '../library.js';

const mutateOn =
  (client: RegExp): Form['matches'] =>
  ({ name, receiver = '', argument }) =>
    name === 'mutate' &&
    client.test(receiver) &&
    !argument(0).some(({ kind }) => kind === 'object');

/** Shopify's clients take the document first. They run on a server, whose framework catches. */
export const hydrogen: Library = {
  mutations: [
    { matches: mutateOn(/^storefront$/), document: 0, data: [] },
    { matches: mutateOn(/^customerAccount$/), document: 0, data: ['data'] },
  ],
};
