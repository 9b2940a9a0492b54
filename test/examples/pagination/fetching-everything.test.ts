// @vitest-environment happy-dom
import { describe, expect, it } from 'vitest';
import { fetchAllPhrases as fetchUnbounded } from '../../../docs/examples/pagination/fetch_all_phrases.incorrect.js';
import { fetchAllPhrases } from '../../../docs/examples/pagination/fetch_all_phrases.js';
import PhrasePicker from '../../../docs/examples/pagination/phrase_picker.vue';
import { phraseId, PROJECT_PATH as fullPath } from '../../../docs/examples/server/index.js';
import { connect, keys, textsOf } from '../support/apollo.js';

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
    const { server, show } = connect();
    server.failNext();
    expect((await show(PhrasePicker, { fullPath })).text()).toBe(
      'The phrases could not be loaded.',
    );
  });
});
