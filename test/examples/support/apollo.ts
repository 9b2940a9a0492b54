import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, toPromise, type DocumentNode } from '@apollo/client/core';
import { DefaultApolloClient } from '@vue/apollo-composable';
import { createApolloProvider } from '@vue/apollo-option';
import { flushPromises, mount, type VueWrapper } from '@vue/test-utils';
import { expect, onTestFinished, vi } from 'vitest';
import { createClient } from '../../../docs/examples/graphql-client/client.js';
import { createServer } from '../../../docs/examples/server/index.js';
import { isKnownDeprecation } from './mute-deprecations.js';
import { mountReact } from './react.js';

/** The rows of `describe.each` for a component that the guides show in three tabs. */
export const bindings = (options, setup, react) => [
  { binding: 'the options API', component: options },
  { binding: 'script setup', component: setup },
  { binding: 'React', component: react },
];

/** Apollo delivers some results from a timer, which may start another request. */
export async function settle() {
  for (let round = 0; round < 3; round += 1) {
    await new Promise((resolve) => setTimeout(resolve));
    await flushPromises();
  }
}

/**
 * The guides' client, connected to a new example server. Apollo and Vue report a misuse only by
 * logging it, so the test fails if anything is left in `logged`.
 */
export function connect({ phraseCount = 5, ...clientOptions } = {}) {
  const server = createServer({ phraseCount });
  const client = createClient({ link: server.link, ...clientOptions });

  const logged: unknown[] = [];
  const spies = (['warn', 'error'] as const).map((level) =>
    vi.spyOn(console, level).mockImplementation((message) => {
      if (!isKnownDeprecation(message)) logged.push(message);
    }),
  );
  onTestFinished(() => {
    spies.forEach((spy) => spy.mockRestore());
    expect(logged).toEqual([]);
  });

  async function show(component, props) {
    const wrapper =
      typeof component === 'function'
        ? mountReact(component, props, client)
        : mount(component, {
            props,
            global: {
              plugins: [createApolloProvider({ defaultClient: client })],
              provide: { [DefaultApolloClient]: client },
            },
          });
    onTestFinished(() => wrapper.unmount());
    await settle();
    return wrapper;
  }

  /** The server's response as it is sent, with no client in between. */
  const respond = (query: DocumentNode, variables) =>
    toPromise(execute(server.link, { query, variables }));

  return { server, client, logged, show, respond };
}

export const textsOf = (wrapper: VueWrapper, selector: string) =>
  wrapper.findAll(selector).map((element) => element.text());

export const buttonOf = (wrapper: VueWrapper, label: string) =>
  wrapper.findAll('button').find((button) => button.text() === label);

export async function click(wrapper: VueWrapper, label: string) {
  await buttonOf(wrapper, label)!.trigger('click');
  await settle();
}

/** The keys of the server's phrases numbered `from` down to `to`. */
export const keys = (from: number, to: number) =>
  Array.from({ length: from - to + 1 }, (_, index) => `phrase.${from - index}`);

export const shownResponse = (path: string) =>
  JSON.parse(readFileSync(join(import.meta.dirname, '../../../docs/examples', path), 'utf8'));
