// @vitest-environment happy-dom
import { expect, it } from 'vitest';
import PhraseList from '../../../docs/examples/pagination/phrase_list.vue';
import { phraseId, PROJECT_PATH as fullPath } from '../../../docs/examples/server/index.js';
import { buttonOf, click, connect, keys, settle, textsOf } from '../support/apollo.js';

async function open(phraseCount = 45) {
  const connection = connect({ phraseCount });
  return { ...connection, list: await connection.show(PhraseList, { fullPath }) };
}

it('appends a page for each click, until there are no more', async () => {
  const { server, list } = await open();
  expect(textsOf(list, 'li')).toEqual(keys(45, 26));
  await click(list, 'Load more');
  expect(textsOf(list, 'li')).toEqual(keys(45, 6));
  await click(list, 'Load more');
  expect(textsOf(list, 'li')).toEqual(keys(45, 1));
  expect(buttonOf(list, 'Load more')).toBeUndefined();
  expect(server.requests.map(({ variables }) => variables.first)).toEqual([20, 20, 20]);
});

it('neither skips nor repeats while others add and delete phrases', async () => {
  const { server, list } = await open();
  server.store.add({ key: 'pay', text: 'Pay now' });
  await click(list, 'Load more');
  server.store.remove(phraseId(6));
  await click(list, 'Load more');
  expect(textsOf(list, 'li')).toEqual(keys(45, 1));
});

it('asks once for a page, however often the user clicks', async () => {
  const { server, list } = await open();
  const resume = server.pause();
  await click(list, 'Load more');
  await click(list, 'Load more');
  resume();
  await settle();
  expect(textsOf(list, 'li')).toEqual(keys(45, 6));
});

it('repeats the page if two calls overlap', async () => {
  const { list } = await open();
  await Promise.all([list.vm.loadMore(), list.vm.loadMore()]);
  await settle();
  expect(textsOf(list, 'li')).toEqual([...keys(45, 6), ...keys(25, 6)]);
});

it('keeps its rows when a page fails, and lets the user try again', async () => {
  const { server, list } = await open();
  server.failNext();
  await click(list, 'Load more');
  expect(textsOf(list, '[role=alert]')).toEqual(['The phrases could not be loaded.']);
  expect(textsOf(list, 'li')).toEqual(keys(45, 26));
  // Why the component keeps a flag of its own.
  expect(list.vm.$apollo.queries.phrases.loading).toBe(true);

  await click(list, 'Load more');
  expect(textsOf(list, '[role=alert]')).toEqual([]);
  expect(textsOf(list, 'li')).toEqual(keys(45, 6));
});

it('keeps a list for each status, even if a page arrives after the status has changed', async () => {
  const { server, list } = await open();
  const resume = server.pause();
  await click(list, 'Load more');
  await list.setProps({ status: 'APPROVED' });
  resume();
  await settle();
  expect(textsOf(list, 'li')).toEqual(keys(45, 1).filter((_, index) => index % 3 === 0));

  await list.setProps({ status: null });
  await settle();
  expect(textsOf(list, 'li')).toEqual(keys(45, 6));
  expect(server.requests).toHaveLength(3);
});

it('goes back to the first page on a refetch', async () => {
  const { list } = await open();
  await click(list, 'Load more');
  await list.vm.$apollo.queries.phrases.refetch();
  await settle();
  expect(textsOf(list, 'li')).toEqual(keys(45, 26));
});

it('reports a failure of the first page', async () => {
  const { server, show } = connect();
  server.failNext();
  expect((await show(PhraseList, { fullPath })).text()).toBe('The phrases could not be loaded.');
});

it("offers no old list's cursor while a new list loads", async () => {
  const { server, list } = await open();
  server.pause();
  await list.setProps({ status: 'DRAFT' });
  await settle();
  expect(list.text()).toBe('Loading…');
});

it('says when there are no phrases', async () => {
  expect((await open(0)).list.text()).toBe('There are no phrases.');
});

it("does not run the smart query's error hook for a page that fails", async () => {
  const { server, list } = await open();
  server.failNext();
  const page = list.vm.$apollo.queries.phrases.fetchMore({ updateQuery: (previous) => previous });
  await expect(page).rejects.toThrow('Failed to fetch');
  await settle();
  expect(list.vm.hasFailed).toBe(false);
});
