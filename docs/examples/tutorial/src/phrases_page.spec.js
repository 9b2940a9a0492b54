// #region first
// @vitest-environment happy-dom
import { ApolloLink, Observable } from '@apollo/client/core';
import { DefaultApolloClient } from '@vue/apollo-composable';
import { mount } from '@vue/test-utils';
import { expect, it, vi } from 'vitest';
import { createClient } from './client.js';
import PhrasesPage from './phrases_page.vue';

const phrase = (id, key, text) => ({ __typename: 'Phrase', id, key, text });

const project = {
  __typename: 'Project',
  id: '1',
  phrases: {
    __typename: 'PhraseConnection',
    nodes: [phrase('1', 'pay', 'Pay now')],
    pageInfo: { __typename: 'PageInfo', hasNextPage: false, endCursor: 'MQ' },
  },
};

/** Submits the form. The mocked server answers with `payload`. */
async function submit(key, text, payload) {
  const responses = {
    phrases: { project },
    phraseCreate: {
      phraseCreate: { __typename: 'PhraseCreatePayload', ...payload },
    },
  };
  const link = new ApolloLink(({ operationName }) =>
    Observable.of({ data: responses[operationName] }),
  );
  const page = mount(PhrasesPage, {
    global: { provide: { [DefaultApolloClient]: createClient(link) } },
  });

  await vi.waitFor(() => page.get('li'));
  await page.get('[name=key]').setValue(key);
  await page.get('[name=text]').setValue(text);
  await page.get('form').trigger('submit');
  return {
    rows: () => page.findAll('li').map((row) => row.text()),
    message: () => page.get('[role=status]').text(),
  };
}

it('adds a phrase at the top of the list', async () => {
  const payload = { phrase: phrase('2', 'help', 'Help'), errors: [] };
  const { rows, message } = await submit('help', 'Help', payload);

  await expect.poll(message).toBe('Added.');
  await expect.poll(rows).toEqual(['help: Help', 'pay: Pay now']);
});
// #endregion first

// #region refusal
it('shows why the server refused a phrase', async () => {
  const payload = { phrase: null, errors: ['Key is already in use'] };
  const { rows, message } = await submit('pay', 'Pay', payload);

  await expect.poll(message).toBe('Key is already in use');
  expect(rows()).toEqual(['pay: Pay now']);
});
// #endregion refusal
