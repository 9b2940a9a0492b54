// @vitest-environment happy-dom
import { gql } from '@apollo/client/core';
import { describe, expect, it } from 'vitest';
import { toDatabaseId, toGlobalId } from '../../../docs/examples/graphql-client/global_id.js';
import phraseQuery from '../../../docs/examples/graphql-client/phrase.query.graphql';
import phraseUpdate from '../../../docs/examples/graphql-client/phrase_update.mutation.graphql';
import { phraseId, PROJECT_PATH } from '../../../docs/examples/server/index.js';
import { connect } from '../support/apollo.js';

describe('converting IDs', () => {
  it('builds an ID that the server knows, and that the cache files the phrase under', async () => {
    const { client } = connect();
    await client.query({ query: phraseQuery, variables: { id: toGlobalId('Phrase', 4) } });
    expect(client.extract()['Phrase:gid://example/Phrase/4'].key).toBe('phrase.4');
  });

  it('keeps every digit of a 64-bit key', () => {
    expect(toDatabaseId(toGlobalId('Ci::Build', 9007199254740993n))).toBe('9007199254740993');
  });

  it('refuses what is no Global ID', () => {
    expect(() => toDatabaseId(PROJECT_PATH)).toThrow('Not a Global ID: acme/storefront');
  });
});

describe('selecting `id`', () => {
  const variables = { id: phraseId(1) };
  const withoutId = gql`
    query withoutId($id: ID!) { phrase(id: $id) { text } }
  `;

  it.each([
    ['with it, a mutation reaches the query', phraseQuery, 'Changed'],
    ['without it, the query goes stale', withoutId, 'Phrase 1'],
  ])('%s', async (_, query, text) => {
    const { client } = connect();
    await client.query({ query, variables });
    const input = { ...variables, text: 'Changed' };
    await client.mutate({ mutation: phraseUpdate, variables: { input } });
    expect(client.readQuery({ query, variables }).phrase.text).toBe(text);
  });

  it('without it, one query throws away what another has cached', async () => {
    const { client, logged } = connect();
    const other = gql`
      query other($id: ID!) { phrase(id: $id) { key } }
    `;
    await client.query({ query: withoutId, variables });
    await client.query({ query: other, variables });
    expect(client.readQuery({ query: withoutId, variables })).toBeNull();
    expect(decodeURIComponent(String(logged.pop()))).toContain('Query.phrase');
  });
});
