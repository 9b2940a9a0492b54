import { ApolloClient, gql, InMemoryCache } from '@apollo/client/core';
import { expect, it, vi } from 'vitest';
import { createServer, phraseId } from '../../../docs/examples/server/index.js';
import bareQuery from '../../../docs/examples/widgets/sidebar/alias.incorrect.graphql';
import explicitQuery from '../../../docs/examples/widgets/sidebar/phrase_translator.query.graphql';

const variables = { target: phraseId(1) };
const CACHE_KEY = `Phrase:${phraseId(1)}`;

async function ask(query: object, cacheOptions = {}, queryOptions = {}) {
  const cache = new InMemoryCache(cacheOptions);
  const client = new ApolloClient({ link: createServer().link, cache });
  const { data } = await client.query({ query, variables, ...queryOptions });
  return { typename: data.target.__typename, normalized: CACHE_KEY in cache.extract() };
}

it('gets __typename for an aliased field without asking, and normalizes it', async () => {
  expect(await ask(bareQuery)).toEqual({ typename: 'Phrase', normalized: true });
});

it('gets it even when the cache is bypassed', async () => {
  expect(await ask(bareQuery, {}, { fetchPolicy: 'no-cache' })).toMatchObject({
    typename: 'Phrase',
  });
});

it('gets it only by asking when addTypename is off', async () => {
  // Apollo warns that the option is deprecated.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const off = { addTypename: false };
  expect(await ask(bareQuery, off)).toEqual({ typename: undefined, normalized: false });
  expect(await ask(explicitQuery, off)).toEqual({ typename: 'Phrase', normalized: true });
});

it('does not normalize data that is written by hand without it', () => {
  const write = (target: object) => {
    const cache = new InMemoryCache();
    cache.writeQuery({ query: bareQuery, variables, data: { target } });
    return Object.keys(cache.extract());
  };
  const phrase = { id: phraseId(1), translator: null };
  expect(write(phrase)).toEqual(['ROOT_QUERY']);
  expect(write({ __typename: 'Phrase', ...phrase })).toContain(CACHE_KEY);
});

it('caches an aliased field under its real name', async () => {
  const { link, requests } = createServer();
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  await client.query({ query: explicitQuery, variables });
  const plainQuery = gql`
    query phraseId($target: ID!) {
      phrase(id: $target) {
        id
      }
    }
  `;
  const { data } = await client.query({ query: plainQuery, variables });
  expect(data.phrase.id).toBe(phraseId(1));
  expect(requests).toHaveLength(1);
});
