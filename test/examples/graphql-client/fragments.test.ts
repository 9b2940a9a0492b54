// @vitest-environment happy-dom
import { gql } from '@apollo/client/core';
import { expect, it } from 'vitest';
import phraseFragment from '../../../docs/examples/graphql-client/phrase.fragment.graphql';
import { readPhrase } from '../../../docs/examples/graphql-client/read_phrase.js';
import recentPhrases from '../../../docs/examples/graphql-client/recent_phrases.query.graphql';
import { phraseId, PROJECT_PATH, userId } from '../../../docs/examples/server/index.js';
import { connect } from '../support/apollo.js';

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
