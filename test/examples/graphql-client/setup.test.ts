// @vitest-environment happy-dom
import { gql } from '@apollo/client/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import PhraseCard from '../../../docs/examples/graphql-client/phrase_card.vue';
import { phraseId } from '../../../docs/examples/server/index.js';
import { connect, settle } from '../support/apollo.js';

afterEach(() => vi.unstubAllGlobals());

it('starts the app, which posts its query to the endpoint', async () => {
  const { respond } = connect();
  const fetch = vi.fn(async (_url, { body }) => {
    const { query, variables } = JSON.parse(body);
    return Response.json(await respond(gql(query), variables));
  });
  vi.stubGlobal('fetch', fetch);
  document.body.innerHTML = '<div id="app"></div>';

  await import('../../../docs/examples/graphql-client/main.js');
  await vi.waitFor(() => expect(document.body.textContent).toBe('phrase.1: Phrase 1'), 10_000);
  expect(fetch).toHaveBeenCalledExactlyOnceWith(
    '/api/graphql',
    expect.objectContaining({ method: 'POST' }),
  );
});

describe('the phrase card', () => {
  it('follows its prop, and does not ask twice for the same phrase', async () => {
    const { server, show } = connect();
    const card = await show(PhraseCard, { phraseId: phraseId(1) });
    for (const number of [2, 1]) {
      await card.setProps({ phraseId: phraseId(number) });
      await settle();
      expect(card.text()).toBe(`phrase.${number}: Phrase ${number}`);
    }
    expect(server.requests).toHaveLength(2);
  });

  it('tells a missing phrase from a failure', async () => {
    const card = await connect().show(PhraseCard, { phraseId: phraseId(99) });
    expect(card.text()).toBe('There is no such phrase.');
  });

  it('reports a failure, and recovers with the next phrase', async () => {
    const { server, show } = connect();
    server.failNext();
    const card = await show(PhraseCard, { phraseId: phraseId(1) });
    expect(card.text()).toBe('The phrase could not be loaded.');

    await card.setProps({ phraseId: phraseId(2) });
    await settle();
    expect(card.text()).toBe('phrase.2: Phrase 2');
  });
});
