import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { addToList } from '../../../docs/examples/graphql-client/add_to_list.incorrect.js';
import { createPhrase } from '../../../docs/examples/graphql-client/create_phrase.js';
import { deletePhrase } from '../../../docs/examples/graphql-client/delete_phrase.js';
import { deletePhrase as deleteUnchecked } from '../../../docs/examples/graphql-client/delete_phrase.incorrect.js';
import { typePolicies } from '../../../docs/examples/graphql-client/edge_policies.js';
import phraseDelete from '../../../docs/examples/graphql-client/phrase_delete.mutation.graphql';
import phraseEdges from '../../../docs/examples/graphql-client/phrase_edges.query.graphql';
import { countRecentPhrases } from '../../../docs/examples/graphql-client/read_null.incorrect.js';
import { addToList as addWithoutVariables } from '../../../docs/examples/graphql-client/write_variables.incorrect.js';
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

it('takes a phrase off the list that the server refused to delete, if `update` does not look', async () => {
  const { server, client, results } = await watchList();
  expect(await deleteUnchecked(client, phraseId(3))).toHaveLength(1);
  await settle();
  expect(keysIn(results.at(-1))).not.toContain('phrase.3');
  expect(server.store.find(phraseId(3))).toBeDefined();
});

describe('deleting from a list of edges', () => {
  const edges = { ...list, query: phraseEdges };

  it('leaves the whole query unreadable, so that a watcher fetches it again', async () => {
    const { server, client } = connect();
    await client.query(edges);
    await deletePhrase(client, phraseId(5));
    expect(client.readQuery(edges)).toBeNull();

    const watcher = client.watchQuery(edges).subscribe(() => {});
    onTestFinished(() => watcher.unsubscribe());
    await settle();
    await deletePhrase(client, phraseId(4));
    await settle();
    expect(server.requests.at(-1).operationName).toBe('phraseEdges');
  });

  it('works with the field policy', async () => {
    const { client } = connect({ typePolicies });
    await client.query(edges);
    await deletePhrase(client, phraseId(5));
    const left = client.readQuery(edges).project.phrases.edges;
    expect(left.map(({ node }) => node.key)).toEqual(keys(4, 1));
  });
});

describe("errorPolicy 'all'", () => {
  it('calls `update` with a null payload after a top-level error', async () => {
    const deleting = connect().client.mutate({
      mutation: phraseDelete,
      variables: { id: phraseId(99) },
      errorPolicy: 'all',
      update: (_, { data }) => data.phraseDelete.errors,
    });
    await expect(deleting).rejects.toThrow("Cannot read properties of null (reading 'errors')");
  });

  it("as the client's default does not reach the examples", async () => {
    const { client } = connect();
    client.defaultOptions = { mutate: { errorPolicy: 'all' } };
    await expect(deletePhrase(client, phraseId(99))).rejects.toThrow('does not exist');
    await expect(createPhrase(client, { ...input, projectPath: 'no/such' })).rejects.toThrow(
      'does not exist',
    );
  });
});

it('throws on the null that it reads for a list that was never loaded', () => {
  expect(() => countRecentPhrases(connect().client.cache, PROJECT_PATH)).toThrow(
    "Cannot destructure property 'project'",
  );
});

describe('writing a list incorrectly', () => {
  const phrase = {
    __typename: 'Phrase',
    id: phraseId(6),
    key: 'pay',
    text: '',
    status: null,
    translator: null,
  };

  it('with other variables misses it, and overwrites another list', async () => {
    const { client } = await watchList();
    const variables = { fullPath: PROJECT_PATH, status: 'MISSING' };
    await client.query({ ...list, variables });
    addWithoutVariables(client.cache, variables, phrase);
    expect(keysIn(client.readQuery({ ...list, variables }))).toEqual(['phrase.4', 'phrase.1']);
    expect(keysIn(client.readQuery(list))).toEqual(['pay', 'phrase.4', 'phrase.1']);
  });

  it('in place throws in development', async () => {
    const { client } = await watchList();
    expect(() => addToList(client.cache, PROJECT_PATH, phrase)).toThrow(/not extensible/);
  });

  it('in place in production changes the cache and tells no watcher', async () => {
    vi.stubGlobal('__DEV__', false);
    const { client, results } = await watchList();
    addToList(client.cache, PROJECT_PATH, phrase);
    await settle();
    expect(keysIn(client.readQuery(list))).toEqual(['pay', ...keys(5, 1)]);
    expect(results.map(keysIn)).toEqual([keys(5, 1)]);
  });
});
