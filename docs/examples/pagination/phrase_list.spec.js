// @vitest-environment happy-dom
import { createApolloProvider } from '@vue/apollo-option';
import { mount } from '@vue/test-utils';
import { afterEach, expect, it, vi } from 'vitest';
import { createMockClient } from '../graphql-client/mock_apollo.js';
import PhraseList from './phrase_list.vue';
import { typePolicies } from './type_policies.js';

/** A response with one phrase, and a cursor that is named after it. */
const page = (key, hasNextPage) => ({
  data: {
    project: {
      __typename: 'Project',
      id: 'gid://example/Project/1',
      phrases: {
        __typename: 'PhraseConnection',
        nodes: [{ __typename: 'Phrase', id: `id-${key}`, key }],
        pageInfo: {
          __typename: 'PageInfo',
          hasNextPage,
          endCursor: `cursor-${key}`,
        },
      },
    },
  },
});

async function loadSecondPage(handler) {
  const defaultClient = createMockClient({
    handlers: { phraseList: handler },
    typePolicies,
  });
  const wrapper = mount(PhraseList, {
    props: { fullPath: 'acme/storefront' },
    global: { plugins: [createApolloProvider({ defaultClient })] },
  });
  const button = await vi.waitFor(() => wrapper.get('button'));
  await button.trigger('click');
  return wrapper;
}

const rowsOf = (wrapper) => wrapper.findAll('li').map((row) => row.text());

afterEach(() => vi.restoreAllMocks());

it('sends the cursor, appends the page and stops at the end', async () => {
  const handler = vi
    .fn()
    .mockResolvedValueOnce(page('pay', true))
    .mockResolvedValueOnce(page('back', false));
  const wrapper = await loadSecondPage(handler);

  await expect.poll(() => rowsOf(wrapper)).toEqual(['pay', 'back']);
  expect(handler).toHaveBeenLastCalledWith(
    expect.objectContaining({ after: 'cursor-pay' }),
  );
  expect(wrapper.find('button').exists()).toBe(false);
});

it('keeps its rows and reports the error when a page fails', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const handler = vi
    .fn()
    .mockResolvedValueOnce(page('pay', true))
    .mockRejectedValueOnce(new Error('Offline'));
  const wrapper = await loadSecondPage(handler);

  await vi.waitFor(() => wrapper.get('[role=alert]'));
  expect(rowsOf(wrapper)).toEqual(['pay']);
  expect(log).toHaveBeenCalledOnce();
});
