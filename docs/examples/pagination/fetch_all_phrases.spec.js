import { expect, it, vi } from 'vitest';
import { createMockClient } from '../graphql-client/mock_apollo.js';
import { fetchAllPhrases } from './fetch_all_phrases.js';

it('gives up on a server that always has another page', async () => {
  const pageInfo = {
    __typename: 'PageInfo',
    hasNextPage: true,
    endCursor: 'stuck',
    hasPreviousPage: false,
    startCursor: 'stuck',
  };
  const phrases = { __typename: 'PhraseConnection', nodes: [], pageInfo };
  const handler = vi.fn().mockResolvedValue({
    data: { project: { __typename: 'Project', id: '1', phrases } },
  });
  const client = createMockClient({ handlers: { phrasePage: handler } });

  const { isComplete } = await fetchAllPhrases(client, 'acme/storefront');

  expect(handler).toHaveBeenCalledTimes(10);
  expect(isComplete).toBe(false);
});
