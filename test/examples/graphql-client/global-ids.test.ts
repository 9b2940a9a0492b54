import { gql } from '@apollo/client/core';
import { describe, expect, it } from 'vitest';
import { toDatabaseId, toGlobalId } from '../../../docs/examples/graphql-client/global_id.js';
import withoutId from '../../../docs/examples/graphql-client/no_id.incorrect.graphql';
import { typePolicies } from '../../../docs/examples/graphql-client/permission_policies.js';
import phraseQuery from '../../../docs/examples/graphql-client/phrase.query.graphql';
import phraseUpdate from '../../../docs/examples/graphql-client/phrase_update.mutation.graphql';
import recentPhrases from '../../../docs/examples/graphql-client/recent_phrases.query.graphql';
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

it.each([
  ['replaces the object of another query', {}, null],
  ['with `merge: true` adds to it', typePolicies, expect.anything()],
])('a query for an object that has no ID %s', (_, policies, expected) => {
  const { client, logged } = connect({ typePolicies: policies });
  const [first, second] = ['canUpdate', 'canDelete'].map((field) => ({
    query: gql`{ phrase { id userPermissions { ${field} } } }`,
    data: {
      phrase: {
        __typename: 'Phrase',
        id: phraseId(1),
        userPermissions: { __typename: 'PhrasePermissions', [field]: true },
      },
    },
  }));
  client.writeQuery(first);
  client.writeQuery(second);
  expect(client.readQuery({ query: first.query })).toEqual(expected);
  expect(logged.splice(0)).toHaveLength(expected ? 0 : 1);
});

it('stores a phrase once, and refers to it from each query', async () => {
  const { client } = connect();
  await client.query({ query: phraseQuery, variables: { id: phraseId(1) } });
  await client.query({ query: recentPhrases, variables: { fullPath: PROJECT_PATH } });
  const reference = { __ref: `Phrase:${phraseId(1)}` };
  expect(client.extract()).toMatchObject({
    ROOT_QUERY: { [`phrase({"id":"${phraseId(1)}"})`]: reference },
    'Project:gid://example/Project/1': {
      'phrases({"first":10})': { nodes: expect.arrayContaining([reference]) },
    },
  });
});

it('fails a query that lacks one of the `keyFields`', async () => {
  const { client } = connect({ typePolicies: { Phrase: { keyFields: ['key'] } } });
  await expect(client.query({ query: withoutId, variables: { id: phraseId(1) } })).rejects.toThrow(
    /%22message%22%3A5%2C.*%22key%22/,
  );
});
