import { ApolloClient, execute, gql, InMemoryCache, toPromise } from '@apollo/client/core';
import { describe, expect, it } from 'vitest';
import { createServer, phraseId, PROJECT_PATH } from '../../../docs/examples/server/index.js';

const query = gql`
  query page($path: ID!, $first: Int, $after: String, $last: Int, $before: String) {
    project(fullPath: $path) {
      phrases(first: $first, after: $after, last: $last, before: $before) {
        nodes { key }
        pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
      }
    }
  }
`;

function start(phraseCount = 5) {
  const server = createServer({ phraseCount });
  const client = new ApolloClient({ link: server.link, cache: new InMemoryCache() });
  const page = async (variables = {}) => {
    const { data } = await client.query({
      query,
      variables: { path: PROJECT_PATH, ...variables },
      fetchPolicy: 'no-cache',
    });
    const { nodes, pageInfo } = data.project.phrases;
    return { keys: nodes.map(({ key }) => key), ...pageInfo };
  };
  return { server, page };
}

describe('the example server', () => {
  it('pages forwards and backwards, newest first', async () => {
    const { page } = start();
    const first = await page({ first: 3 });
    expect(first).toMatchObject({
      keys: ['phrase.5', 'phrase.4', 'phrase.3'],
      hasPreviousPage: false,
      hasNextPage: true,
    });
    const second = await page({ first: 3, after: first.endCursor });
    expect(second).toMatchObject({
      keys: ['phrase.2', 'phrase.1'],
      hasPreviousPage: true,
      hasNextPage: false,
    });
    expect(await page({ last: 3, before: second.startCursor })).toEqual(first);
  });

  it('gives the oldest phrase for `last: 1`', async () => {
    expect((await start().page({ last: 1 })).keys).toEqual(['phrase.1']);
  });

  it('honours a cursor whose phrase is gone', async () => {
    const { server, page } = start();
    const { endCursor } = await page({ first: 2 });
    server.store.remove(phraseId(4));
    expect((await page({ first: 1, after: endCursor })).keys).toEqual(['phrase.3']);
  });

  it.each([{}, { first: 500 }, { last: 500 }])('caps a page of %o at 100', async (size) => {
    expect((await start(150).page(size)).keys).toHaveLength(100);
  });

  it('refuses a cursor that it did not issue', async () => {
    const { page } = start();
    await expect(page({ first: 1, after: 'page-2' })).rejects.toThrow('Invalid cursor: page-2');
  });

  it('tells a subscriber of saved changes to its phrase, until it unsubscribes', async () => {
    const { link } = createServer();
    const texts = [];
    const subscription = execute(link, {
      query: gql`subscription { phraseUpdated(id: "${phraseId(1)}") { text } }`,
    }).subscribe(({ data }) => texts.push(data.phraseUpdated.text));
    const update = (number, text) =>
      toPromise(
        execute(link, {
          query: gql`
            mutation ($input: PhraseUpdateInput!) { phraseUpdate(input: $input) { errors } }
          `,
          variables: { input: { id: phraseId(number), text } },
        }),
      );

    await update(1, 'Saved');
    await update(1, ' ');
    await update(2, 'Another phrase');
    subscription.unsubscribe();
    await update(1, 'Too late');
    expect(texts).toEqual(['Saved']);
  });

  it('fails one request on demand', async () => {
    const { server, page } = start();
    server.failNext();
    await expect(page()).rejects.toMatchObject({ networkError: { message: 'Failed to fetch' } });
    expect((await page()).keys).toHaveLength(5);
    expect(server.requests).toHaveLength(2);
  });
});
