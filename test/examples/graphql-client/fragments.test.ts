import { gql } from '@apollo/client/core';
import { print } from 'graphql';
import { expect, it } from 'vitest';
import {
  assigneeQuery,
  createClient as createPlainClient,
} from '../../../docs/examples/graphql-client/no_possible_types.incorrect.js';
import { createClient } from '../../../docs/examples/graphql-client/client.js';
import phraseFragment from '../../../docs/examples/graphql-client/phrase.fragment.graphql';
import { possibleTypesOf } from '../../../docs/examples/graphql-client/possible_types.js';
import {
  avatarFragment,
  bylineFragment,
} from '../../../docs/examples/graphql-client/same_name.incorrect.js';
import { readPhrase } from '../../../docs/examples/graphql-client/read_phrase.js';
import recentPhrases from '../../../docs/examples/graphql-client/recent_phrases.query.graphql';
import schema from '../../../docs/examples/schema.graphql';
import { phraseId, PROJECT_PATH, userId } from '../../../docs/examples/server/index.js';
import { connect } from '../support/apollo.js';
import sameName from './fixtures/same_name.graphql';

const list = { query: recentPhrases, variables: { fullPath: PROJECT_PATH } };

it('follows imports of imports, and reads one phrase back by its fragment', async () => {
  const { server, client } = connect();
  server.store.find(phraseId(2)).translator = server.store.users[0];
  await client.query(list);
  expect(readPhrase(client.cache, phraseId(2))).toMatchObject({
    key: 'phrase.2',
    translator: { id: userId(1), name: 'translator-1' },
  });
});

it('reads null for a phrase that is absent or only partly cached', async () => {
  const { client } = connect();
  expect(readPhrase(client.cache, phraseId(1))).toBeNull();
  await client.query({ query: gql`{ phrase(id: "${phraseId(1)}") { id key } }` });
  expect(readPhrase(client.cache, phraseId(1))).toBeNull();
});

it('needs `fragmentName` for a document with two fragments', () => {
  const { client } = connect();
  expect(() => client.readFragment({ id: 'Phrase:1', fragment: phraseFragment })).toThrow();
});

it('is rejected for two `gql` fragments that have the same name', async () => {
  const query = gql`
    { phrase(id: "${phraseId(1)}") { id translator { ...TranslatorFields } } }
    ${avatarFragment}
    ${bylineFragment}
  `;
  const { client, logged } = connect();
  await expect(client.query({ query })).rejects.toThrow('TranslatorFields');
  logged.length = 0;
});

it('drops one of two imported fragments that have the same name', async () => {
  const { server, client } = connect();
  server.store.find(phraseId(2)).translator = server.store.users[0];
  const { data } = await client.query({ query: sameName, variables: { id: phraseId(2) } });
  expect(data.phrase.translator).toEqual({ __typename: 'User', id: userId(1) });
});

it.each([
  ['loses its fields', createPlainClient, false],
  [
    'keeps them with `possibleTypes`',
    (link) => createClient({ link, possibleTypes: possibleTypesOf(print(schema)) }),
    true,
  ],
])('a fragment on an interface %s', async (_, create, isKept) => {
  const client = create(connect().server.link);
  const { data } = await client.query({ query: assigneeQuery, variables: { id: phraseId(1) } });
  expect('translator' in data.phrase).toBe(isKept);
});
