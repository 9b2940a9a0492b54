import { describe, expect, it } from 'vitest';
import { addPhrase } from '../../../docs/examples/pagination/add_phrase.js';
import phraseList from '../../../docs/examples/pagination/phrase_list.query.graphql';
import PhraseList from '../../../docs/examples/pagination/phrase_list.vue';
import noFilter from '../../../docs/examples/pagination/no_filter.incorrect.graphql';
import { addPhrase as addIncomplete } from '../../../docs/examples/pagination/optimistic_response.incorrect.js';
import phraseAdd from '../../../docs/examples/pagination/phrase_add.mutation.graphql';
import { prependPhrase } from '../../../docs/examples/pagination/prepend_phrase.js';
import phraseFeed from '../../../docs/examples/pagination/phrase_feed.query.graphql';
import { typePolicies } from '../../../docs/examples/pagination/type_policies.js';
import { PROJECT_PATH as fullPath } from '../../../docs/examples/server/index.js';
import { click, connect, keys, settle, textsOf } from '../support/apollo.js';

const input = { projectPath: fullPath, key: 'pay', text: 'Pay now' };

describe.each([
  ['`keyArgs`', phraseList, { typePolicies }],
  ['`@connection`', phraseFeed, {}],
])('with %s, the cache', (_, query, options) => {
  it('gives the list one key, whatever the cursor, and sends no directive', async () => {
    const { server, client } = connect({ phraseCount: 45, ...options });
    const page = (after) => client.query({ query, variables: { fullPath, after } });
    const { data } = await page(null);
    expect((await page(data.project.phrases.pageInfo.endCursor)).data).toEqual(data);
    expect(server.requests).toHaveLength(1);
    expect(server.requests[0].query).not.toContain('@connection');
  });

  it('keeps a null filter apart from an omitted one', async () => {
    const { client } = connect(options);
    await client.query({ query, variables: { fullPath, status: null } });
    expect(client.readQuery({ query, variables: { fullPath } })).toBeNull();
  });
});

it.each([
  ['`@connection`', noFilter, {}],
  ['`keyArgs`', phraseList, { Project: { fields: { phrases: { keyArgs: false } } } }],
])('mixes up lists whose filter %s does not name', async (_, query, typePolicies) => {
  const { client } = connect({ typePolicies });
  await client.query({ query, variables: { fullPath, status: 'APPROVED' } });
  const { data } = await client.query({ query, variables: { fullPath, status: 'MISSING' } });
  expect(data.project.phrases.nodes).toMatchObject([{ id: 'gid://example/Phrase/3' }]);
});

it('ignores `@connection` on a field that has `keyArgs`', async () => {
  const { client } = connect({ typePolicies });
  await client.query({ query: phraseFeed, variables: { fullPath } });
  expect(client.readQuery({ query: phraseList, variables: { fullPath } })).not.toBeNull();
});

describe('an incomplete optimistic response', () => {
  it('without `errors` makes `update` throw, and shows nothing until the server answers', async () => {
    const { server, client, show, logged } = connect({ typePolicies });
    const list = await show(PhraseList, { fullPath });
    const resume = server.pause();
    const adding = addIncomplete(client, input);
    await settle();
    expect(textsOf(list, 'li')).toEqual(keys(5, 1));
    expect(logged.splice(0).map(String)).toEqual([
      expect.stringContaining('errors'),
      "TypeError: Cannot read properties of undefined (reading 'length')",
    ]);
    resume();
    expect(await adding).toEqual([]);
    await settle();
    expect(textsOf(list, 'li')).toEqual(['pay', ...keys(5, 1)]);
  });

  it("without the phrase's `__typename` shows a blank row", async () => {
    const { server, client, show } = connect({ typePolicies, phraseCount: 1 });
    const list = await show(PhraseList, { fullPath });
    server.pause();
    void client.mutate({
      mutation: phraseAdd,
      variables: { input },
      optimisticResponse: { phraseCreate: { phrase: { id: 'pending', key: 'pay' }, errors: [] } },
      update: (cache, { data }) =>
        prependPhrase(cache, { fullPath, status: null }, data.phraseCreate.phrase),
    });
    await settle();
    expect(textsOf(list, 'li')).toEqual(['', 'phrase.1']);
  });
});

describe('adding a phrase', () => {
  async function openTwoPages() {
    const connection = connect({ phraseCount: 45, typePolicies });
    const list = await connection.show(PhraseList, { fullPath });
    await click(list, 'Load more');
    return { ...connection, list };
  }

  it('shows it at once, keeps one copy, and can still load more', async () => {
    const { server, client, list } = await openTwoPages();
    const resume = server.pause();
    const adding = addPhrase(client, input);
    await settle();
    expect(textsOf(list, 'li')).toEqual(['pay', ...keys(45, 6)]);
    expect(list.vm.phrases.nodes[0].id).toMatch(/^pending-/);

    resume();
    expect(await adding).toEqual([]);
    await click(list, 'Load more');
    expect(textsOf(list, 'li')).toEqual(['pay', ...keys(45, 1)]);
    expect(list.vm.phrases.nodes[0].id).toBe('gid://example/Phrase/46');
    expect(JSON.stringify(client.extract(true))).not.toContain('pending-');
  });

  it.each([
    ['errors as data', { ...input, key: 'phrase.1' }, false, ['Key is already in use']],
    ['a lost connection', input, true, 'Failed to fetch'],
  ])('takes it back after %s', async (_, phrase, isOffline, outcome) => {
    const { server, client, list } = await openTwoPages();
    const resume = server.pause();
    if (isOffline) server.failNext();
    const adding = addPhrase(client, phrase).catch((error) => error.message);
    await settle();
    expect(textsOf(list, 'li')).toEqual([phrase.key, ...keys(45, 6)]);

    resume();
    expect(await adding).toEqual(outcome);
    await settle();
    expect(textsOf(list, 'li')).toEqual(keys(45, 6));
  });

  it('shows two pending phrases side by side', async () => {
    const { server, client, list } = await openTwoPages();
    const resume = server.pause();
    const adding = [addPhrase(client, input), addPhrase(client, { ...input, key: 'back' })];
    await settle();
    expect(textsOf(list, 'li')).toEqual(['back', 'pay', ...keys(45, 6)]);
    resume();
    await Promise.all(adding);
    await settle();
    expect(textsOf(list, 'li')).toEqual(['back', 'pay', ...keys(45, 6)]);
  });

  it('keeps a page that arrives while the phrase is pending', async () => {
    const { server, client, list } = await openTwoPages();
    const resumePage = server.pause();
    await click(list, 'Load more');
    const resumeMutation = server.pause();
    const adding = addPhrase(client, input);
    await settle();
    resumePage();
    await settle();
    resumeMutation();
    await adding;
    await settle();
    expect(textsOf(list, 'li')).toEqual(['pay', ...keys(45, 1)]);
    expect(list.vm.phrases.nodes[0].id).toBe('gid://example/Phrase/46');
  });

  it('puts it only in the lists whose filter it meets', async () => {
    const { client, show } = connect({ phraseCount: 3, typePolicies });
    const missing = await show(PhraseList, { fullPath, status: 'MISSING' });
    const approved = await show(PhraseList, { fullPath, status: 'APPROVED' });
    await addPhrase(client, input);
    await settle();
    expect(textsOf(missing, 'li')).toEqual(['pay', 'phrase.1']);
    expect(textsOf(approved, 'li')).toEqual(['phrase.3']);
  });
});
