import { afterEach, describe, expect, it, vi } from 'vitest';
import { client as localClient } from '../../../docs/examples/graphql-client/local_client.js';
import phrasePin from '../../../docs/examples/graphql-client/phrase_pin.query.graphql';
import ReactPin from '../../../docs/examples/graphql-client/phrase_pin.jsx';
import SetupPin from '../../../docs/examples/graphql-client/phrase_pin.setup.vue';
import PhrasePin from '../../../docs/examples/graphql-client/phrase_pin.vue';
import PhraseSuggestions from '../../../docs/examples/graphql-client/phrase_suggestions.vue';
import { typePolicies } from '../../../docs/examples/graphql-client/pins.js';
import { resolvers } from '../../../docs/examples/graphql-client/resolvers.js';
import suggestions from '../../../docs/examples/graphql-client/suggestions.query.graphql';
import { phraseId } from '../../../docs/examples/server/index.js';
import { bindings, click, connect, textsOf } from '../support/apollo.js';

function stubSuggestions(response = () => Response.json(['Payer', 'Régler'])) {
  const fetch = vi.fn(async () => response());
  vi.stubGlobal('fetch', fetch);
  return fetch;
}

afterEach(() => vi.unstubAllGlobals());

it.each(bindings(PhrasePin, SetupPin, ReactPin))(
  'pins one phrase everywhere in $binding, and the server never hears of it',
  async ({ component }) => {
    const { server, show } = connect({ typePolicies, resolvers });
    const pins = [];
    for (const number of [1, 1, 2])
      pins.push(await show(component, { phraseId: phraseId(number) }));
    const pressed = () => pins.map((pin) => pin.get('button').attributes('aria-pressed'));

    await click(pins[0], 'Pin phrase.1');
    expect(pressed()).toEqual(['true', 'true', 'false']);
    await click(pins[1], 'Pin phrase.1');
    expect(pressed()).toEqual(['false', 'false', 'false']);

    expect(server.requests).toHaveLength(2);
    expect(server.requests[0].query).not.toContain('isPinned');
  },
);

describe('local resolvers', () => {
  it('fetch from REST once, and clear through a local mutation', async () => {
    const fetch = stubSuggestions();
    const { server, show } = connect({ resolvers });
    const first = await show(PhraseSuggestions, { text: 'Pay & go' });
    const second = await show(PhraseSuggestions, { text: 'Pay & go' });
    expect(textsOf(second, 'li')).toEqual(['Payer', 'Régler']);
    expect(fetch).toHaveBeenCalledExactlyOnceWith('/api/suggestions?text=Pay+%26+go');

    await click(first, 'Clear');
    expect(textsOf(second, 'li')).toEqual([]);
    expect(server.requests).toEqual([]);
  });

  it('fail the query when they throw', async () => {
    stubSuggestions(() => new Response(null, { status: 503 }));
    const wrapper = await connect({ resolvers }).show(PhraseSuggestions, { text: 'Pay' });
    expect(wrapper.text()).toBe('Suggestions are not available.');
  });
});

it('gives the client both the field policy and the resolvers', async () => {
  stubSuggestions();
  const { data } = await localClient.query({ query: suggestions, variables: { text: 'Pay' } });
  expect(data.suggestions).toHaveLength(2);

  const pin = { query: phrasePin, variables: { id: phraseId(3) } };
  const phrase = { __typename: 'Phrase', id: phraseId(3), key: 'pay' };
  localClient.writeQuery({ ...pin, data: { phrase } });
  expect(localClient.readQuery(pin).phrase.isPinned).toBe(false);
});
