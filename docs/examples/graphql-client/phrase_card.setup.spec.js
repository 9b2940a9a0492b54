// @vitest-environment happy-dom
import { DefaultApolloClient } from '@vue/apollo-composable';
import { flushPromises, mount } from '@vue/test-utils';
import { expect, it, vi } from 'vitest';
import { createMockClient } from './mock_apollo.js';
import PhraseCard from './phrase_card.setup.vue';

const phrase = {
  __typename: 'Phrase',
  id: 'gid://example/Phrase/1',
  key: 'pay',
  text: 'Pay now',
};

function mountCard(handler) {
  const client = createMockClient({ handlers: { phrase: handler } });
  return mount(PhraseCard, {
    props: { phraseId: phrase.id },
    global: { provide: { [DefaultApolloClient]: client } },
  });
}

it('shows a loading message, then the phrase', async () => {
  const handler = vi.fn().mockResolvedValue({ data: { phrase } });
  const wrapper = mountCard(handler);
  expect(wrapper.text()).toBe('Loading…');

  await flushPromises();
  expect(handler).toHaveBeenCalledExactlyOnceWith({ id: phrase.id });
  expect(wrapper.text()).toBe('pay: Pay now');
});

it('shows an alert when the request fails', async () => {
  const wrapper = mountCard(vi.fn().mockRejectedValue(new Error('Offline')));

  await flushPromises();
  expect(wrapper.get('[role=alert]').text()).toBe(
    'The phrase could not be loaded.',
  );
});
