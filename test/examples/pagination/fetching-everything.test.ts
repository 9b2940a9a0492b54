import { describe, expect, it, vi } from 'vitest';
import { fetchAllPhrases as fetchUnbounded } from '../../../docs/examples/pagination/fetch_all_phrases.incorrect.js';
import { fetchAllPhrases } from '../../../docs/examples/pagination/fetch_all_phrases.js';
import PhraseIndex from '../../../docs/examples/pagination/phrase_index.vue';
import { typePolicies } from '../../../docs/examples/pagination/type_policies.js';
import PhrasePicker from '../../../docs/examples/pagination/phrase_picker.vue';
import { phraseId, PROJECT_PATH as fullPath } from '../../../docs/examples/server/index.js';
import { connect, keys, settle, textsOf } from '../support/apollo.js';

describe('fetchAllPhrases', () => {
  it.each([
    { phraseCount: 0, requests: 1, oldest: 1, isComplete: true },
    { phraseCount: 250, requests: 3, oldest: 1, isComplete: true },
    { phraseCount: 1000, requests: 10, oldest: 1, isComplete: true },
    { phraseCount: 1001, requests: 10, oldest: 2, isComplete: false },
  ])('makes $requests requests for $phraseCount phrases', async (expected) => {
    const { server, client } = connect({ phraseCount: expected.phraseCount });
    const { phrases, isComplete } = await fetchAllPhrases(client, fullPath);
    expect(phrases.map(({ key }) => key)).toEqual(keys(expected.phraseCount, expected.oldest));
    expect(isComplete).toBe(expected.isComplete);
    expect(server.requests).toHaveLength(expected.requests);
  });

  it('sees changes on a second call, and leaves nothing in the cache', async () => {
    const { server, client } = connect();
    await fetchAllPhrases(client, fullPath);
    server.store.remove(phraseId(1));
    expect((await fetchAllPhrases(client, fullPath)).phrases).toHaveLength(4);
    expect(client.extract()).toEqual({});
  });

  it('names a project that does not exist', async () => {
    await expect(fetchAllPhrases(connect().client, 'no/such')).rejects.toThrow('no/such');
  });
});

it('has no bound in the incorrect example', async () => {
  const { server, client } = connect({ phraseCount: 2500 });
  expect(await fetchUnbounded(client, fullPath)).toHaveLength(2500);
  expect(server.requests).toHaveLength(25);
});

describe('the picker', () => {
  it('offers every phrase', async () => {
    const picker = await connect({ phraseCount: 120 }).show(PhrasePicker, { fullPath });
    expect(textsOf(picker, 'option')).toEqual(['No phrase', ...keys(120, 1)]);
    expect(textsOf(picker, 'p')).toEqual([]);
    await picker.get('select').setValue(phraseId(7));
    expect(picker.emitted('pick')).toEqual([[phraseId(7)]]);
  });

  it('says when the list is cut short', async () => {
    const picker = await connect({ phraseCount: 1001 }).show(PhrasePicker, { fullPath });
    expect(textsOf(picker, 'p')).toEqual(['Only the newest 1000 are listed.']);
  });

  it('reports a failure', async () => {
    const { server, show, logged } = connect();
    server.failNext();
    expect((await show(PhrasePicker, { fullPath })).text()).toBe(
      'The phrases could not be loaded.',
    );
    expect(logged.pop()).toMatchObject({ message: 'Failed to fetch' });
  });
});

describe('the index, which fetches from its `result` hook', () => {
  it.each([
    [45, 3, []],
    [230, 10, ['Only the newest 200 are listed.']],
  ])('for %i phrases makes %i requests', async (phraseCount, requests, notes) => {
    const { server, show } = connect({ phraseCount, typePolicies });
    const index = await show(PhraseIndex, { fullPath });
    await vi.waitFor(
      () => expect(textsOf(index, 'li')).toHaveLength(Math.min(phraseCount, 200)),
      10_000,
    );
    await settle();
    expect(server.requests).toHaveLength(requests);
    expect(textsOf(index, 'p')).toEqual(notes);
  });

  it('goes on from a first page that is already cached, and reports a page that fails', async () => {
    const { server, client, show, logged } = connect({ phraseCount: 45, typePolicies });
    await client.query({
      query: PhraseIndex.apollo.phrases.query,
      variables: { fullPath, status: null },
    });
    server.failNext();
    const index = await show(PhraseIndex, { fullPath });
    expect(textsOf(index, 'li')).toEqual(keys(45, 26));
    expect(textsOf(index, 'p')).toEqual(['The phrases could not be loaded.']);
    expect(logged.pop()).toMatchObject({ message: 'Failed to fetch' });
  });
});
