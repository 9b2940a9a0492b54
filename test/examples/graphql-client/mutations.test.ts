import { useMutation as useReactMutation } from '@apollo/client';
import { fireEvent } from '@testing-library/dom';
import { useMutation } from '@vue/apollo-composable';
import { describe, expect, it, vi } from 'vitest';
import PhraseCard from '../../../docs/examples/graphql-client/phrase_card.vue';
import ReactEditor from '../../../docs/examples/graphql-client/phrase_editor.jsx';
import SetupEditor from '../../../docs/examples/graphql-client/phrase_editor.setup.vue';
import PhraseEditor from '../../../docs/examples/graphql-client/phrase_editor.vue';
import uncheckedMutation from '../../../docs/examples/graphql-client/phrase_update.incorrect.graphql';
import mutation from '../../../docs/examples/graphql-client/phrase_update.mutation.graphql';
import { saveText } from '../../../docs/examples/graphql-client/save_text.incorrect.js';
import { saveText as saveWithoutAwait } from '../../../docs/examples/graphql-client/save_without_await.incorrect.js';
import { phraseId } from '../../../docs/examples/server/index.js';
import { bindings, buttonOf, connect, settle, shownResponse, textsOf } from '../support/apollo.js';

const id = phraseId(1);
const GENERAL_MESSAGE = 'Something went wrong. The text may not be saved.';

/** Makes the phrase's `text` save as usual, and fail when it is read. Returns what was saved. */
function breakText({ store }) {
  const saved = [];
  Object.defineProperty(store.find(id), 'text', {
    set: (text) => saved.push(text),
    get() {
      throw new Error('Internal server error');
    },
  });
  return saved;
}

it.each([
  ['success', { id, text: 'Add to basket' }],
  ['errors_as_data', { id, text: '' }],
  ['top_level_error', { id: phraseId(99), text: 'Add to basket' }],
])('shows the real response for %s', async (name, input) => {
  expect(await connect().respond(mutation, { input })).toEqual(
    shownResponse(`graphql-client/responses/${name}.json`),
  );
});

it('shows the real response for a top-level error after the change was saved', async () => {
  const { server, respond } = connect();
  const saved = breakText(server);
  expect(await respond(mutation, { input: { id, text: 'Pay' } })).toEqual(
    shownResponse('graphql-client/responses/saved_with_error.json'),
  );
  expect(saved).toEqual(['Pay']);
});

describe.each(bindings(PhraseEditor, SetupEditor, ReactEditor))(
  'the editor in $binding',
  ({ component }) => {
    async function open() {
      const { show, ...rest } = connect();
      const card = await show(PhraseCard, { phraseId: id });
      const onSaved = vi.fn();
      const editor = await show(component, { phrase: { id, text: 'Phrase 1' }, onSaved });
      const save = async (text: string) => {
        fireEvent.input(editor.get('input').element, { target: { value: text } });
        await settle();
        await editor.get('form').trigger('submit');
        await settle();
        return textsOf(editor, '[role=alert]');
      };
      return { ...rest, card, editor, save, onSaved };
    }

    it('saves, and another component shows the new text with no further request', async () => {
      const { server, card, save, onSaved } = await open();
      expect(await save('Add to basket')).toEqual([]);
      expect(onSaved).toHaveBeenCalledOnce();
      expect(card.text()).toBe('phrase.1: Add to basket');
      expect(server.requests.map((request) => request.operationName)).toEqual([
        'phrase',
        'phraseUpdate',
      ]);
    });

    it('shows errors as data, and clears them on the next success', async () => {
      const { card, save, onSaved } = await open();
      expect(await save(' ')).toEqual(['Text cannot be blank']);
      expect(onSaved).not.toHaveBeenCalled();
      expect(card.text()).toBe('phrase.1: Phrase 1');
      expect(await save('Pay')).toEqual([]);
    });

    it('logs a top-level error, and keeps what the user typed', async () => {
      const { server, logged, editor, save } = await open();
      server.store.remove(id);
      expect(await save('Pay')).toEqual([GENERAL_MESSAGE]);
      expect(editor.get('input').element.value).toBe('Pay');
      expect(logged.pop()).toMatchObject({
        name: 'ApolloError',
        graphQLErrors: [{ path: ['phraseUpdate'] }],
        networkError: null,
      });
    });

    it('does not claim that nothing was saved when a field of the payload fails', async () => {
      const { server, logged, card, save } = await open();
      const saved = breakText(server);
      expect(await save('Pay')).toEqual([GENERAL_MESSAGE]);
      expect(saved).toEqual(['Pay']);
      expect(card.text()).toBe('phrase.1: Phrase 1');
      expect(logged.pop()).toMatchObject({ message: 'Internal server error' });
    });

    it('treats a lost connection like a top-level error', async () => {
      const { server, logged, editor, save } = await open();
      server.failNext();
      expect(await save('Pay')).toEqual([GENERAL_MESSAGE]);
      expect(buttonOf(editor, 'Save')!.element.disabled).toBe(false);
      expect(logged.pop()).toMatchObject({ networkError: { message: 'Failed to fetch' } });
    });

    it('disables its button while it waits', async () => {
      const { server, editor, save } = await open();
      server.pause();
      await save('Pay');
      expect(buttonOf(editor, 'Save')!.element.disabled).toBe(true);
    });
  },
);

describe('the incorrect examples', () => {
  it('get a refusal that looks like a success', async () => {
    const { respond } = connect();
    expect(await respond(uncheckedMutation, { input: { id, text: '' } })).toEqual({
      data: { phraseUpdate: { phrase: { id, text: 'Phrase 1' } } },
    });
  });

  it('say "Saved." when nothing was', async () => {
    const { server, client } = connect();
    expect(await saveText(client, id, '')).toBe('Saved.');
    expect(server.store.find(id).text).toBe('Phrase 1');
  });

  it('show nothing when a rejection passes a `try` that does not await', async () => {
    const { server, client } = connect();
    // Holds the promise that the example drops, which would otherwise fail the test run.
    let dropped;
    const holding = {
      mutate: (options) => ({ then: (next) => (dropped = client.mutate(options).then(next)) }),
    };
    const show = vi.fn();
    server.failNext();
    saveWithoutAwait(holding, { id, text: 'Pay' }, show);
    await expect(dropped).rejects.toThrow('Failed to fetch');
    expect(show).not.toHaveBeenCalled();
  });
});

describe('after a network error, the function from `useMutation`', () => {
  const variables = { input: { id, text: 'Pay' } };

  async function outcomeOf(component, call) {
    const { server, show } = connect();
    await show(component, {});
    server.failNext();
    return call().then(
      (result) => result,
      () => 'rejects',
    );
  }

  it.each([
    [{}, false, 'rejects'],
    [{}, true, null],
    [{ throws: 'always' }, true, 'rejects'],
    [{ throws: 'never' }, false, null],
  ])('in Vue, with %j and onError %s: %s', async (options, listens, outcome) => {
    let hook;
    const setup = () => {
      hook = useMutation(mutation, options);
      if (listens) hook.onError(() => {});
      return () => null;
    };
    expect(await outcomeOf({ setup }, () => hook.mutate(variables))).toBe(outcome);
  });

  it.each([
    ['rejects', {}, 'rejects'],
    [
      'resolves with no data if there is an onError',
      { onError() {} },
      { data: undefined, errors: expect.any(Error) },
    ],
  ])('in React %s', async (_, options, outcome) => {
    let mutate;
    function Component() {
      [mutate] = useReactMutation(mutation, options);
      return null;
    }
    expect(await outcomeOf(Component, () => mutate({ variables }))).toEqual(outcome);
  });
});

it("resolves on a top-level error under errorPolicy 'all', but not on a network error", async () => {
  const { server, client } = connect();
  const options = { mutation, variables: { input: { id: phraseId(99) } }, errorPolicy: 'all' };
  expect(await client.mutate(options)).toMatchObject({
    data: { phraseUpdate: null },
    errors: [{ path: ['phraseUpdate'] }],
  });
  server.failNext();
  await expect(client.mutate(options)).rejects.toThrow('Failed to fetch');
});
