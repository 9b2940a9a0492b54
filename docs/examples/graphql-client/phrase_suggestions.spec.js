// @vitest-environment happy-dom
import { createApolloProvider } from '@vue/apollo-option';
import { flushPromises, mount } from '@vue/test-utils';
import { expect, it, vi } from 'vitest';
import { createMockClient } from './mock_apollo.js';
import PhraseSuggestions from './phrase_suggestions.vue';
import suggestionsQuery from './suggestions.query.graphql';

const props = { text: 'Pay now' };
const suggestions = [
  { __typename: 'Suggestion', translation: 'Jetzt bezahlen' },
];

async function mountWith(defaultClient) {
  const wrapper = mount(PhraseSuggestions, {
    props,
    global: { plugins: [createApolloProvider({ defaultClient })] },
  });
  await flushPromises();
  return wrapper;
}

it('lists what the resolver returns', async () => {
  const resolver = vi.fn().mockResolvedValue(suggestions);
  const defaultClient = createMockClient({
    resolvers: { Query: { suggestions: resolver } },
  });
  const wrapper = await mountWith(defaultClient);

  const [, args] = resolver.mock.calls[0];
  expect(args).toEqual({ text: 'Pay now' });
  expect(wrapper.get('li').text()).toBe('Jetzt bezahlen');
});

it('shows an alert when the resolver fails', async () => {
  const resolver = vi.fn().mockRejectedValue(new Error('Offline'));
  const defaultClient = createMockClient({
    resolvers: { Query: { suggestions: resolver } },
  });
  const wrapper = await mountWith(defaultClient);

  expect(wrapper.get('[role=alert]').text()).toBe(
    'Suggestions are not available.',
  );
});

it('lists what the cache already holds', async () => {
  const defaultClient = createMockClient();
  defaultClient.writeQuery({
    query: suggestionsQuery,
    variables: { text: 'Pay now' },
    data: { suggestions },
  });
  const wrapper = await mountWith(defaultClient);

  expect(wrapper.get('li').text()).toBe('Jetzt bezahlen');
});
