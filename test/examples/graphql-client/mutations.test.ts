// @vitest-environment happy-dom
import { describe, expect, it } from 'vitest';
import PhraseCard from '../../../docs/examples/graphql-client/phrase_card.vue';
import PhraseEditor from '../../../docs/examples/graphql-client/phrase_editor.vue';
import uncheckedMutation from '../../../docs/examples/graphql-client/phrase_update.incorrect.graphql';
import mutation from '../../../docs/examples/graphql-client/phrase_update.mutation.graphql';
import { saveText } from '../../../docs/examples/graphql-client/save_text.incorrect.js';
import { phraseId } from '../../../docs/examples/server/index.js';
import { buttonOf, connect, settle, shownResponse, textsOf } from '../support/apollo.js';

const id = phraseId(1);
const GENERAL_MESSAGE = 'The phrase could not be saved. Try again.';

it.each([
  ['success', { id, text: 'Add to basket' }],
  ['errors_as_data', { id, text: '' }],
  ['top_level_error', { id: phraseId(99), text: 'Add to basket' }],
])('shows the real response for %s', async (name, input) => {
  expect(await connect().respond(mutation, { input })).toEqual(
    shownResponse(`graphql-client/responses/${name}.json`),
  );
});

describe('the editor', () => {
  async function open() {
    const { show, ...rest } = connect();
    const card = await show(PhraseCard, { phraseId: id });
    const editor = await show(PhraseEditor, { phrase: { id, text: 'Phrase 1' } });
    const save = async (text: string) => {
      await editor.get('input').setValue(text);
      await editor.trigger('submit');
      await settle();
      return textsOf(editor, '[role=alert]');
    };
    return { ...rest, card, editor, save };
  }

  it('saves, and another component shows the new text with no further request', async () => {
    const { server, card, editor, save } = await open();
    expect(await save('Add to basket')).toEqual([]);
    expect(editor.emitted('saved')).toHaveLength(1);
    expect(card.text()).toBe('phrase.1: Add to basket');
    expect(server.requests.map((request) => request.operationName)).toEqual([
      'phrase',
      'phraseUpdate',
    ]);
  });

  it('shows errors as data, and clears them on the next success', async () => {
    const { card, editor, save } = await open();
    expect(await save(' ')).toEqual(['Text cannot be blank']);
    expect(editor.emitted('saved')).toBeUndefined();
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
});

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
