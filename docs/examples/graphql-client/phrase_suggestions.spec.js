// @vitest-environment happy-dom
import { flushPromises, mount } from '@vue/test-utils';
import { expect, it, vi } from 'vitest';
import { createMockApollo } from './mock_apollo.js';
import PhraseSuggestions from './phrase_suggestions.vue';
import suggestionsQuery from './suggestions.query.graphql';

const props = { text: 'Pay now' };
const suggestions = [
  { __typename: 'Suggestion', translation: 'Jetzt bezahlen' },
];

async function mountWith(apollo) {
  const wrapper = mount(PhraseSuggestions, {
    props,
    global: { plugins: [apollo] },
  });
  await flushPromises();
  return wrapper;
}

it('lists what the resolver returns', async () => {
  const resolver = vi.fn().mockResolvedValue(suggestions);
  const apollo = createMockApollo({
    resolvers: { Query: { suggestions: resolver } },
  });
  const wrapper = await mountWith(apollo);

  const [, args] = resolver.mock.calls[0];
  expect(args).toEqual({ text: 'Pay now' });
  expect(wrapper.get('li').text()).toBe('Jetzt bezahlen');
});

it('shows an alert when the resolver fails', async () => {
  const resolver = vi.fn().mockRejectedValue(new Error('Offline'));
  const apollo = createMockApollo({
    resolvers: { Query: { suggestions: resolver } },
  });
  const wrapper = await mountWith(apollo);

  expect(wrapper.get('[role=alert]').text()).toBe(
    'Suggestions are not available.',
  );
});

it('lists what the cache already holds', async () => {
  const apollo = createMockApollo();
  apollo.defaultClient.writeQuery({
    query: suggestionsQuery,
    variables: { text: 'Pay now' },
    data: { suggestions },
  });
  const wrapper = await mountWith(apollo);

  expect(wrapper.get('li').text()).toBe('Jetzt bezahlen');
});
