// @vitest-environment happy-dom
import { createApolloProvider } from '@vue/apollo-option';
import { flushPromises, mount } from '@vue/test-utils';
import { afterEach, expect, it, vi } from 'vitest';
import { createMockClient } from './mock_apollo.js';
import PhraseEditor from './phrase_editor.vue';

const phrase = {
  __typename: 'Phrase',
  id: 'gid://example/Phrase/1',
  text: 'Pay now',
};
const payload = (fields) => ({
  data: {
    phraseUpdate: {
      __typename: 'PhraseUpdatePayload',
      phrase,
      errors: [],
      ...fields,
    },
  },
});

async function save(text, response) {
  const handler = vi.fn().mockResolvedValue(response);
  const defaultClient = createMockClient({
    handlers: { phraseUpdate: handler },
  });
  const wrapper = mount(PhraseEditor, {
    props: { phrase },
    global: { plugins: [createApolloProvider({ defaultClient })] },
  });

  await wrapper.get('input').setValue(text);
  await wrapper.get('form').trigger('submit');
  await flushPromises();
  return { wrapper, handler };
}

afterEach(() => vi.restoreAllMocks());

it('sends the text and reports success', async () => {
  const { wrapper, handler } = await save(
    'Pay',
    payload({ phrase: { ...phrase, text: 'Pay' } }),
  );

  expect(handler).toHaveBeenCalledExactlyOnceWith({
    input: { id: phrase.id, text: 'Pay' },
  });
  expect(wrapper.emitted('saved')).toHaveLength(1);
});

it('shows errors that come as data', async () => {
  const { wrapper } = await save(
    '',
    payload({ errors: ['Text cannot be blank'] }),
  );

  expect(wrapper.get('[role=alert]').text()).toBe('Text cannot be blank');
  expect(wrapper.emitted('saved')).toBeUndefined();
});

it('logs a top-level error and shows its own message', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { wrapper } = await save('Pay', {
    errors: [{ message: 'Statement timeout' }],
  });

  expect(wrapper.get('[role=alert]').text()).toBe(
    'Something went wrong. The text may not be saved.',
  );
  expect(log).toHaveBeenCalledWith(
    expect.objectContaining({ message: 'Statement timeout' }),
  );
});
