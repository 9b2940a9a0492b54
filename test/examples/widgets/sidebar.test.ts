import { ApolloClient, InMemoryCache } from '@apollo/client/core';
import { createApolloProvider } from '@vue/apollo-option';
import { DOMWrapper, enableAutoUnmount, flushPromises, mount } from '@vue/test-utils';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  createServer,
  phraseId,
  PROJECT_PATH,
  userId,
} from '../../../docs/examples/server/index.js';
import { mountTranslatorWidget } from '../../../docs/examples/widgets/sidebar/mount.js';
import mountPoint from '../../../docs/examples/widgets/sidebar/mount_point.html?raw';
import PhraseSidebar from '../../../docs/examples/widgets/sidebar/phrase_sidebar.vue';
import TranslatorListener from '../../../docs/examples/widgets/sidebar/translator_listener.vue';
import StoreBoundWidget from '../../../docs/examples/widgets/sidebar/translator_widget.incorrect.vue';
import TranslatorWidget from '../../../docs/examples/widgets/sidebar/translator_widget.vue';

enableAutoUnmount(afterEach);
afterEach(() => void vi.restoreAllMocks());

const PHRASE = { targetType: 'phrase', target: phraseId(1) };
const candidates = [1, 2].map((number) => ({ id: userId(number), name: `translator-${number}` }));

type Wrapper = Pick<DOMWrapper<Element>, 'findAll' | 'text'>;

const shows = (wrapper: Wrapper, text: string) =>
  vi.waitFor(() => expect(wrapper.findAll('p').map((line) => line.text())).toContain(text));

async function choose(wrapper: Wrapper, name: string) {
  for (const text of ['Edit', name]) {
    await wrapper
      .findAll('button')
      .find((button) => button.text() === text)!
      .trigger('click');
  }
}

function openPage() {
  const server = createServer();
  const client = new ApolloClient({ link: server.link, cache: new InMemoryCache() });
  const add = (component: object, props: object, canUpdate = true) =>
    mount(component, {
      props: { candidates, ...props },
      global: {
        plugins: [createApolloProvider({ defaultClient: client })],
        provide: { canUpdate },
      },
    });
  async function addWidget(props = PHRASE, canUpdate = true) {
    const widget = add(TranslatorWidget, props, canUpdate);
    await shows(widget, 'Nobody');
    return widget;
  }
  const operations = () => server.requests.map(({ operationName }) => operationName);
  return { server, client, add, addWidget, operations };
}

describe('the translator widget', () => {
  it.each([
    [PHRASE, ['phraseTranslator', 'setPhraseTranslator']],
    [
      { targetType: 'project', target: PROJECT_PATH },
      ['projectTranslator', 'setProjectTranslator'],
    ],
  ])('fetches and changes the translator of a $targetType', async (props, operations) => {
    const page = openPage();
    const widget = await page.addWidget(props);
    await choose(widget, 'translator-2');
    await shows(widget, 'translator-2');
    expect(widget.emitted('translator-updated')).toMatchObject([[candidates[1]]]);
    expect(page.operations()).toEqual(operations);
  });

  it('unassigns', async () => {
    const { server, add } = openPage();
    server.store.find(phraseId(1)).translator = server.store.users[0];
    const widget = add(TranslatorWidget, PHRASE);
    expect(widget.text()).toContain('Loading…');
    await shows(widget, 'translator-1');
    await choose(widget, 'Unassign');
    await shows(widget, 'Nobody');
    expect(widget.emitted('translator-updated')).toEqual([[null]]);
  });

  it('offers no editing without permission', async () => {
    const widget = await openPage().addWidget(PHRASE, false);
    await widget.get('section').trigger('keyup', { key: 'Escape' });
    expect(widget.find('button').exists()).toBe(false);
  });

  it('shows errors as data, and emits nothing', async () => {
    const widget = await openPage().addWidget({ ...PHRASE, target: phraseId(3) });
    await choose(widget, 'translator-1');
    await shows(widget, 'An approved phrase cannot change translator');
    expect(widget.emitted('translator-updated')).toBeUndefined();
  });

  it('recovers from a failed request', async () => {
    const { server, addWidget } = openPage();
    const widget = await addWidget();
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    server.failNext();
    await choose(widget, 'translator-1');
    await shows(widget, 'The translator may not be saved. Try again.');
    expect(log).toHaveBeenCalledOnce();
    await choose(widget, 'translator-1');
    await shows(widget, 'translator-1');
    expect(widget.find('[role=alert]').exists()).toBe(false);
  });

  it('says when it could not load', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { server, add } = openPage();
    server.failNext();
    const widget = add(TranslatorWidget, PHRASE);
    await shows(widget, 'The translator could not be loaded.');
    expect(widget.text()).not.toContain('Nobody');
  });

  it('mounts on the element that the server rendered', async () => {
    document.body.innerHTML = mountPoint;
    const element = document.querySelector('#translator')!;
    const widget = mountTranslatorWidget(element, openPage().client);
    onTestFinished(() => widget.$.appContext.app.unmount());
    const wrapper = new DOMWrapper(element);
    await shows(wrapper, 'Nobody');
    await choose(wrapper, 'translator-1');
    await shows(wrapper, 'translator-1');
  });

  it('cannot be mounted without a store once it reads one', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(() => mount(StoreBoundWidget)).toThrow(/reading 'state'/);
  });
});

describe('talking to other apps', () => {
  it('tells its parent', async () => {
    const sidebar = openPage().add(PhraseSidebar, { phraseId: phraseId(1) });
    await shows(sidebar, 'Nobody');
    await choose(sidebar, 'translator-1');
    await shows(sidebar, 'Handed to translator-1');
  });

  it('updates another app on the same client through the cache', async () => {
    const page = openPage();
    const [first, second] = [await page.addWidget(), await page.addWidget()];
    await choose(first, 'translator-2');
    await shows(second, 'translator-2');
    expect(page.operations()).toEqual(['phraseTranslator', 'setPhraseTranslator']);
  });

  it('is heard by a listener that sends nothing, until that is unmounted', async () => {
    const page = openPage();
    const listener = mount(TranslatorListener, { props: { client: page.client, ...PHRASE } });
    await flushPromises();
    expect(page.operations()).toEqual([]);
    expect(listener.emitted('change')).toBeUndefined();

    const widget = await page.addWidget();
    await choose(widget, 'translator-1');
    await vi.waitFor(() =>
      expect(listener.emitted('change')).toMatchObject([[null], [candidates[0]]]),
    );
    expect(page.operations()).toEqual(['phraseTranslator', 'setPhraseTranslator']);

    const { size } = page.client.getObservableQueries();
    listener.unmount();
    expect(page.client.getObservableQueries().size).toBe(size - 1);
  });
});
