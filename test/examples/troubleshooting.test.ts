// Provokes each error of the troubleshooting page's Apollo Client section, and compares the text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { ApolloClient, execute, gql, InMemoryCache, toPromise, useQuery } from '@apollo/client';
import { loadDevMessages, loadErrorMessages } from '@apollo/client/dev';
import { useQuery as useVueQuery } from '@vue/apollo-composable';
import { createApolloProvider } from '@vue/apollo-option';
import { mount } from '@vue/test-utils';
import { parse } from 'graphql';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { createServer, phraseId } from '../../docs/examples/server/index.js';
import { settle } from './support/apollo.js';

const page = readFileSync(join(import.meta.dirname, '../../docs/troubleshooting.md'), 'utf8');
const [section] = /^## Apollo Client$[^]*?(?=^## )/m.exec(page)!;
const entries = Array.from(
  section.matchAll(/^### .*\{#([\w-]+)\}\n\n```text\n([^]*?)\n```/gm),
  ([, anchor, text]) => ({ anchor, text }),
);

const connect = (cacheOptions = {}) =>
  new ApolloClient({ link: createServer().link, cache: new InMemoryCache(cacheOptions) });
const phrase = (fields) => parse(`{ phrase(id: "${phraseId(1)}") { ${fields} } }`);
const list = parse('{ project(fullPath: "acme/storefront") { id phrases { nodes { id key } } } }');
const cachedPhrases = async () =>
  (await connect().query({ query: list })).data.project.phrases.nodes;
const send = async (text) =>
  (await toPromise(execute(createServer().link, { query: parse(text) }))).errors[0].message;
const deletePhrase = (number, options) =>
  connect().mutate({
    mutation: parse(`mutation { phraseDelete(input: { id: "${phraseId(number)}" }) { errors } }`),
    update: (_cache, { data }) => data.phraseDelete.errors.length,
    ...options,
  });
const optimisticResponse = { phraseDelete: { __typename: 'PhraseDeletePayload' } };
const spread = '{ phrase(id: "1") { translator { ...UserFields } } }';
const twoFragments = parse('fragment A on User { ...B } fragment B on User { name }');

const provoke = {
  'an-error-occurred': () => connect().readFragment({ id: 'User:1', fragment: twoFragments }),
  async 'cache-data-may-be-lost'() {
    const client = connect();
    await client.query({ query: phrase('key') });
    await client.query({ query: phrase('text') });
  },
  'missing-field': () => deletePhrase(1, { optimisticResponse, update: undefined }),
  'missing-key-field': () =>
    connect({ typePolicies: { Phrase: { keyFields: ['key'] } } }).query({ query: phrase('id') }),
  'not-extensible': async () => (await cachedPhrases()).push({}),
  'read-only-property': async () =>
    (await cachedPhrases()).sort((a, b) => (a.key < b.key ? -1 : 1)),
  'read-query-null'() {
    const { cache } = connect();
    const { project } = cache.readQuery({ query: list });
    return project;
  },
  'null-payload': () => deletePhrase(99, { errorPolicy: 'all' }),
  'undefined-errors': () => deletePhrase(1, { optimisticResponse }),
  'fragment-exists'() {
    for (const field of ['id', 'name']) gql(`fragment UserFields on User { ${field} }`);
  },
  'only-one-fragment': () =>
    send(`${spread} fragment UserFields on User { id } fragment UserFields on User { name }`),
  async 'unknown-fragment'() {
    console.error(await send(spread));
    const data = { phrase: { __typename: 'Phrase', translator: { __typename: 'User' } } };
    connect().writeQuery({ query: parse(spread), data });
  },
  'fragment-name': () => connect().readFragment({ id: 'User:1', fragment: twoFragments }),
  'client-not-found': () => mount({ setup: () => useVueQuery(list), render: () => null }),
  'apollo-not-defined': () => mount({ template: '<p>{{ $apollo.loading }}</p>' }),
  'no-provider': () => renderToString(createElement(() => useQuery(list).loading)),
  async 'missing-attribute'() {
    const plugins = [createApolloProvider({ defaultClient: connect() })];
    mount({ apollo: { phrases: list }, render: () => null }, { global: { plugins } });
    await settle();
  },
};

/** All that an action logs, throws or returns. */
async function outputOf(action) {
  const output = [];
  const spies = (['warn', 'error'] as const).map((level) =>
    vi.spyOn(console, level).mockImplementation((...args) => output.push(format(...args))),
  );
  try {
    output.push(String(await action()));
  } catch (error) {
    output.push(String(error));
  }
  spies.forEach((spy) => spy.mockRestore());
  return output.join('\n');
}

async function expectText({ anchor, text }) {
  const output = await outputOf(provoke[anchor]);
  for (const part of text.split(/[…\n]/)) expect(output).toContain(part);
}

it('has a text for every entry, and a way to provoke it', () => {
  expect(entries).toHaveLength(section.match(/^### /gm)!.length);
  expect(entries.map(({ anchor }) => anchor)).toEqual(Object.keys(provoke));
});

const [withoutTexts, ...others] = entries;

// Once Apollo's texts are loaded, they stay loaded.
it(withoutTexts.anchor, () => expectText(withoutTexts));

describe("with Apollo's texts loaded", () => {
  it.each(others)('$anchor', async (entry) => {
    loadDevMessages();
    loadErrorMessages();
    await expectText(entry);
  });
});
