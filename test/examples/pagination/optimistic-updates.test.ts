// @vitest-environment happy-dom
import { gql } from '@apollo/client/core';
import { describe, expect, it } from 'vitest';
import { addPhrase } from '../../../docs/examples/pagination/add_phrase.js';
import phraseList from '../../../docs/examples/pagination/phrase_list.query.graphql';
import PhraseList from '../../../docs/examples/pagination/phrase_list.vue';
import phrasePage from '../../../docs/examples/pagination/phrase_page.query.graphql';
import { PROJECT_PATH as fullPath } from '../../../docs/examples/server/index.js';
import { click, connect, keys, settle, textsOf } from '../support/apollo.js';

const input = { projectPath: fullPath, key: 'pay', text: 'Pay now' };

describe('@connection', () => {
  it.each([
    ['with it, the list can be read with no page variables', phraseList, true],
    ['without it, it cannot', phrasePage, false],
  ])('%s', async (_, query, isFound) => {
    const { server, client } = connect();
    await client.query({ query, variables: { fullPath, first: 2 } });
    expect(client.readQuery({ query, variables: { fullPath } }) !== null).toBe(isFound);
    expect(server.requests[0].query).not.toContain('@connection');
  });

  it('keeps a null filter apart from an omitted one', async () => {
    const { client } = connect();
    await client.query({ query: phraseList, variables: { fullPath, status: null } });
    expect(client.readQuery({ query: phraseList, variables: { fullPath } })).toBeNull();
  });

  it('mixes up lists whose filter it does not name', async () => {
    const { client } = connect();
    const query = gql`
      query unnamedFilter($fullPath: ID!, $status: PhraseStatus) {
        project(fullPath: $fullPath) { id phrases(status: $status) @connection(key: "all") { nodes { id status } } }
      }
    `;
    await client.query({ query, variables: { fullPath, status: 'APPROVED' } });
    const { data } = await client.query({ query, variables: { fullPath, status: 'MISSING' } });
    expect(data.project.phrases.nodes).toMatchObject([{ status: 'APPROVED' }]);
  });

  it('answers a query for the second page with the first', async () => {
    const { server, client } = connect();
    const page = (after) =>
      client.query({ query: phraseList, variables: { fullPath, first: 2, after } });
    const { data } = await page(null);
    expect((await page(data.project.phrases.pageInfo.endCursor)).data).toEqual(data);
    expect(server.requests).toHaveLength(1);
  });
});

describe('adding a phrase', () => {
  async function openTwoPages() {
    const connection = connect({ phraseCount: 45 });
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
    const { client, show } = connect({ phraseCount: 3 });
    const missing = await show(PhraseList, { fullPath, status: 'MISSING' });
    const approved = await show(PhraseList, { fullPath, status: 'APPROVED' });
    await addPhrase(client, input);
    await settle();
    expect(textsOf(missing, 'li')).toEqual(['pay', 'phrase.1']);
    expect(textsOf(approved, 'li')).toEqual(['phrase.3']);
  });
});
