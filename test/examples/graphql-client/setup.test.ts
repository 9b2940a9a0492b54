import { useQuery as useReactQuery } from '@apollo/client';
import { gql } from '@apollo/client/core';
import { useQuery } from '@vue/apollo-composable';
import { mount } from '@vue/test-utils';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { client as batchClient } from '../../../docs/examples/graphql-client/batch_client.js';
import { createClient } from '../../../docs/examples/graphql-client/client.js';
import phraseQuery from '../../../docs/examples/graphql-client/phrase.query.graphql';
import ReactCard from '../../../docs/examples/graphql-client/phrase_card.jsx';
import SetupCard from '../../../docs/examples/graphql-client/phrase_card.setup.vue';
import PhraseCard from '../../../docs/examples/graphql-client/phrase_card.vue';
import ReactPreview from '../../../docs/examples/graphql-client/phrase_preview.jsx';
import SetupPreview from '../../../docs/examples/graphql-client/phrase_preview.setup.vue';
import PhrasePreview from '../../../docs/examples/graphql-client/phrase_preview.vue';
import { polling } from '../../../docs/examples/graphql-client/polling.js';
import { phraseId } from '../../../docs/examples/server/index.js';
import { bindings, connect, settle } from '../support/apollo.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Puts the example server behind `fetch`. */
function stubEndpoint() {
  const { respond } = connect();
  const answer = ({ query, variables }) => respond(gql(query), variables);
  const fetch = vi.fn(async (_url, { body }) => {
    const sent = JSON.parse(body);
    return Response.json(
      await (Array.isArray(sent) ? Promise.all(sent.map(answer)) : answer(sent)),
    );
  });
  vi.stubGlobal('fetch', fetch);
  return fetch;
}

it.each([
  ['main.js', () => import('../../../docs/examples/graphql-client/main.js')],
  ['main.setup.js', () => import('../../../docs/examples/graphql-client/main.setup.js')],
  ['main.jsx', () => import('../../../docs/examples/graphql-client/main.jsx')],
])('%s starts the app, which posts its query to the endpoint', async (_, start) => {
  const fetch = stubEndpoint();
  document.body.innerHTML = '<div id="app"></div>';

  await start();
  await vi.waitFor(() => expect(document.body.textContent).toBe('phrase.1: Phrase 1'), 10_000);
  expect(fetch).toHaveBeenCalledExactlyOnceWith(
    '/api/graphql',
    expect.objectContaining({ method: 'POST' }),
  );
});

describe.each(bindings(PhraseCard, SetupCard, ReactCard))(
  'the card in $binding',
  ({ component }) => {
    it('follows its prop, and does not ask twice for the same phrase', async () => {
      const { server, show } = connect();
      const card = await show(component, { phraseId: phraseId(1) });
      for (const number of [2, 1]) {
        await card.setProps({ phraseId: phraseId(number) });
        await settle();
        expect(card.text()).toBe(`phrase.${number}: Phrase ${number}`);
      }
      expect(server.requests).toHaveLength(2);
    });

    it('tells a missing phrase from a failure', async () => {
      const card = await connect().show(component, { phraseId: phraseId(99) });
      expect(card.text()).toBe('There is no such phrase.');
    });

    it('reports a failure in place of the previous phrase, and recovers with the next', async () => {
      const { server, show } = connect();
      const card = await show(component, { phraseId: phraseId(1) });
      server.failNext();
      await card.setProps({ phraseId: phraseId(2) });
      await settle();
      expect(card.text()).toBe('The phrase could not be loaded.');

      await card.setProps({ phraseId: phraseId(3) });
      await settle();
      expect(card.text()).toBe('phrase.3: Phrase 3');
    });
  },
);

it('a smart query keeps null after a first failure, and the previous phrase after a later one', async () => {
  const { server, show } = connect();
  server.failNext();
  const card = await show(PhraseCard, { phraseId: phraseId(1) });
  expect(card.vm.phrase).toBeNull();

  await card.setProps({ phraseId: phraseId(2) });
  await settle();
  server.failNext();
  await card.setProps({ phraseId: phraseId(3) });
  await settle();
  expect(card.vm.phrase.key).toBe('phrase.2');
});

it.each(bindings(PhrasePreview, SetupPreview, ReactPreview))(
  'the preview in $binding sends nothing until it has an ID',
  async ({ component }) => {
    const { server, show } = connect();
    const preview = await show(component, { selectedId: null });
    expect(preview.text()).toBe('Select a phrase.');

    await preview.setProps({ selectedId: phraseId(2) });
    await settle();
    expect(preview.text()).toBe('Phrase 2');
    expect(server.requests.map(({ variables }) => variables)).toEqual([{ id: phraseId(2) }]);
  },
);

it('a query that is not skipped fails for want of its variable', async () => {
  await expect(
    connect().client.query({ query: phraseQuery, variables: { id: null } }),
  ).rejects.toThrow('$id');
});

it('a field that the server does not have yet fails the whole query', async () => {
  const query = gql`query newer { phrase(id: "${phraseId(1)}") { id addedNextRelease } }`;
  const response = await connect().respond(query, {});
  expect(response).toEqual({ errors: [expect.anything()] });
});

it('polls by GET, and not while the tab is hidden', async () => {
  vi.useFakeTimers();
  const phrase = { __typename: 'Phrase', id: phraseId(1), key: 'pay', text: 'Pay' };
  const text = async () => JSON.stringify({ data: { phrase } });
  const fetch = vi.fn(async () => ({ status: 200, text }));
  vi.stubGlobal('fetch', fetch);
  const hidden = vi.spyOn(document, 'hidden', 'get');
  const watcher = createClient()
    .watchQuery({ query: phraseQuery, variables: { id: phrase.id }, ...polling })
    .subscribe(() => {});
  onTestFinished(() => watcher.unsubscribe());

  const counts = [];
  for (const isHidden of [false, true, false]) {
    hidden.mockReturnValue(isHidden);
    await vi.advanceTimersByTimeAsync(polling.pollInterval + 100);
    counts.push(fetch.mock.calls.length);
  }
  expect(counts).toEqual([2, 2, 3]);
  expect(fetch.mock.calls.map(([, { method }]) => method)).toEqual(['GET', 'GET', 'GET']);
});

describe('the polling options', () => {
  const variables = { id: phraseId(1) };
  const often = { ...polling, pollInterval: 5 };
  const render = () => null;

  it.each(
    bindings(
      { apollo: { phrase: { query: phraseQuery, variables, ...often } }, render },
      { setup: () => void useQuery(phraseQuery, variables, often), render },
      () => void useReactQuery(phraseQuery, { variables, ...often }),
    ),
  )('work in $binding', async ({ component }) => {
    const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
    const { server, show } = connect();
    await show(component, {});
    await vi.waitFor(() => expect(hidden.mock.calls.length).toBeGreaterThan(2), 10_000);
    expect(server.requests).toHaveLength(1);

    hidden.mockReturnValue(false);
    await vi.waitFor(() => expect(server.requests.length).toBeGreaterThan(2), 10_000);
  });
});

it('sends the queries that ask for it in one request, and the others alone', async () => {
  const fetch = stubEndpoint();
  const results = await Promise.all(
    [true, true, false].map((batch, index) =>
      batchClient.query({
        query: phraseQuery,
        variables: { id: phraseId(index + 1) },
        context: { batch },
      }),
    ),
  );
  expect(results.map(({ data }) => data.phrase.key)).toEqual(['phrase.1', 'phrase.2', 'phrase.3']);
  expect(fetch.mock.calls.map(([, { body }]) => JSON.parse(body).length)).toEqual([undefined, 2]);
});

it('a stubbed $apollo hides a broken query, which a real client shows', async () => {
  const { phrase } = PhraseCard.apollo;
  const Broken = { ...PhraseCard, apollo: { phrase: { ...phrase, variables: () => ({}) } } };
  const props = { phraseId: phraseId(1) };
  const stubbed = mount(Broken, {
    props,
    data: () => ({ phrase: { key: 'pay', text: 'Pay now' } }),
    global: { mocks: { $apollo: { queries: { phrase: { loading: false } } } } },
  });
  expect(stubbed.text()).toBe('pay: Pay now');
  expect((await connect().show(Broken, props)).text()).toBe('The phrase could not be loaded.');
});

// Last, because the messages stay loaded.
it("spells out Apollo's messages once they are loaded", async () => {
  const misuse = () => connect().client.readFragment({ id: 'Phrase:1', fragment: phraseQuery });
  expect(misuse).toThrow('https://go.apollo.dev/c/err#');
  await import('../../../docs/examples/graphql-client/readable_errors.js');
  expect(misuse).toThrow('No operations are allowed when using a fragment as a query');
});
