// @vitest-environment happy-dom
import { mount } from '@vue/test-utils';
import { expect, it } from 'vitest';
import PhraseCard from './phrase_card.vue';

// This passes whatever the component's `apollo` option holds.
it('shows the phrase', () => {
  const wrapper = mount(PhraseCard, {
    props: { phraseId: 'gid://example/Phrase/1' },
    data: () => ({ phrase: { key: 'pay', text: 'Pay now' } }),
    global: {
      mocks: { $apollo: { queries: { phrase: { loading: false } } } },
    },
  });

  expect(wrapper.text()).toBe('pay: Pay now');
});
