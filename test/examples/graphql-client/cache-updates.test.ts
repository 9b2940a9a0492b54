// @vitest-environment happy-dom
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { addToList } from '../../../docs/examples/graphql-client/add_to_list.incorrect.js';
import { createPhrase } from '../../../docs/examples/graphql-client/create_phrase.js';
import { deletePhrase } from '../../../docs/examples/graphql-client/delete_phrase.js';
import phraseCreate from '../../../docs/examples/graphql-client/phrase_create.mutation.graphql';
import recentPhrases from '../../../docs/examples/graphql-client/recent_phrases.query.graphql';
import { phraseId, PROJECT_PATH } from '../../../docs/examples/server/index.js';
import { connect, keys, settle } from '../support/apollo.js';

const list = { query: recentPhrases, variables: { fullPath: PROJECT_PATH } };
const input = { projectPath: PROJECT_PATH, key: 'pay', text: 'Pay now' };
const keysIn = (data) => data.project.phrases.nodes.map(({ key }) => key);

/** Watches the list as a component would, and keeps each result that it is given. */
async function watchList() {
  const connection = connect();
  const results = [];
  const watcher = connection.client.watchQuery(list).subscribe(({ data }) => results.push(data));
  onTestFinished(() => watcher.unsubscribe());
  await settle();
  return { ...connection, results };
}

afterEach(() => vi.unstubAllGlobals());

describe('creating a phrase', () => {
  it('gives watchers a new list, leaves the old one alone, and fetches nothing', async () => {
    const { server, client, results } = await watchList();
    expect(await createPhrase(client, input)).toEqual([]);
    await settle();
    expect(results.map(keysIn)).toEqual([keys(5, 1), ['pay', ...keys(5, 1)]]);
    expect(server.requests).toHaveLength(2);
  });

  it('does not reach the list without `update`', async () => {
    const { client, results } = await watchList();
    await client.mutate({ mutation: phraseCreate, variables: { input } });
    await settle();
    expect(results.map(keysIn)).toEqual([keys(5, 1)]);
  });

  it('reaches it through `refetchQueries`, with one more request', async () => {
    const { server, client, results } = await watchList();
    const refetchQueries = ['recentPhrases'];
    await client.mutate({ mutation: phraseCreate, variables: { input }, refetchQueries });
    await settle();
    expect(keysIn(results.at(-1))).toEqual(['pay', ...keys(5, 1)]);
    expect(server.requests).toHaveLength(3);
  });

  it('leaves the list alone on either kind of error', async () => {
    const { client, results } = await watchList();
    expect(await createPhrase(client, { ...input, key: 'phrase.1' })).toEqual([
      'Key is already in use',
    ]);
    await expect(createPhrase(client, { ...input, projectPath: 'no/such' })).rejects.toThrow(
      'does not exist',
    );
    await settle();
    expect(results).toHaveLength(1);
  });

  it('works before the list has been loaded', async () => {
    const { client } = connect();
    expect(await createPhrase(client, input)).toEqual([]);
    expect(client.readQuery(list)).toBeNull();
  });
});

describe('deleting a phrase', () => {
  it('takes it out of the list, and fetches nothing', async () => {
    const { server, client, results } = await watchList();
    expect(await deletePhrase(client, phraseId(5))).toEqual([]);
    await settle();
    expect(keysIn(results.at(-1))).toEqual(keys(4, 1));
    expect(server.requests).toHaveLength(2);
  });

  it('keeps it when the server refuses', async () => {
    const { client } = await watchList();
    expect(await deletePhrase(client, phraseId(3))).toEqual([
      'An approved phrase cannot be deleted',
    ]);
    expect(keysIn(client.readQuery(list))).toEqual(keys(5, 1));
  });
});

describe('changing a result in place', () => {
  const phrase = {
    __typename: 'Phrase',
    id: phraseId(6),
    key: 'pay',
    text: '',
    status: null,
    translator: null,
  };

  it('throws in development', async () => {
    const { client } = await watchList();
    expect(() => addToList(client.cache, PROJECT_PATH, phrase)).toThrow(/not extensible/);
  });

  it('in production, changes the cache and tells no watcher', async () => {
    vi.stubGlobal('__DEV__', false);
    const { client, results } = await watchList();
    addToList(client.cache, PROJECT_PATH, phrase);
    await settle();
    expect(keysIn(client.readQuery(list))).toEqual(['pay', ...keys(5, 1)]);
    expect(results.map(keysIn)).toEqual([keys(5, 1)]);
  });
});
