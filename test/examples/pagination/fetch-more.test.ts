import { ApolloLink, gql, Observable } from '@apollo/client/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadNextPage } from '../../../docs/examples/pagination/load_next_page.js';
import { loadNextPage as keepPageInfo } from '../../../docs/examples/pagination/old_page_info.incorrect.js';
import { client as pagingClient } from '../../../docs/examples/pagination/paging_client.js';
import phraseFeed from '../../../docs/examples/pagination/phrase_feed.query.graphql';
import ReactList from '../../../docs/examples/pagination/phrase_list.jsx';
import phraseList from '../../../docs/examples/pagination/phrase_list.query.graphql';
import SetupList from '../../../docs/examples/pagination/phrase_list.setup.vue';
import PhraseList from '../../../docs/examples/pagination/phrase_list.vue';
import phrasePage from '../../../docs/examples/pagination/phrase_page.query.graphql';
import { typePolicies } from '../../../docs/examples/pagination/type_policies.js';
import { phraseId, PROJECT_PATH as fullPath } from '../../../docs/examples/server/index.js';
import { bindings, buttonOf, click, connect, keys, settle, textsOf } from '../support/apollo.js';

async function open(component, phraseCount = 45) {
  const connection = connect({ phraseCount, typePolicies });
  return { ...connection, list: await connection.show(component, { fullPath }) };
}

/** Watches a query with no component. `more` asks `load` for the page after the current one. */
async function watch(client, query, load) {
  const watched = client.watchQuery({ query, variables: { fullPath } });
  const subscription = watched.subscribe(() => {});
  onTestFinished(() => subscription.unsubscribe());
  await settle();
  const phrases = () => watched.getCurrentResult().data.project.phrases;
  return {
    more: () => load(watched, phrases().pageInfo.endCursor),
    shown: () => phrases().nodes.map(({ key }) => key),
  };
}

const fetchMore = (query, after) => query.fetchMore({ variables: { after } });

describe.each(bindings(PhraseList, SetupList, ReactList))(
  'the list in $binding',
  ({ component }) => {
    it('appends a page for each click, until there are no more', async () => {
      const { list } = await open(component);
      expect(textsOf(list, 'li')).toEqual(keys(45, 26));
      await click(list, 'Load more');
      expect(textsOf(list, 'li')).toEqual(keys(45, 6));
      await click(list, 'Load more');
      expect(textsOf(list, 'li')).toEqual(keys(45, 1));
      expect(buttonOf(list, 'Load more')).toBeUndefined();
    });

    it('asks once for a page, however often the user clicks', async () => {
      const { server, list } = await open(component);
      const resume = server.pause();
      await click(list, 'Load more');
      await click(list, 'Load more');
      resume();
      await settle();
      expect(server.requests).toHaveLength(2);
    });

    it('keeps its rows when a page fails, reports the error, and lets the user try again', async () => {
      const { server, list, logged } = await open(component);
      server.failNext();
      await click(list, 'Load more');
      expect(textsOf(list, '[role=alert]')).toEqual(['The phrases could not be loaded.']);
      expect(textsOf(list, 'li')).toEqual(keys(45, 26));
      expect(logged.pop()).toMatchObject({ message: 'Failed to fetch' });

      await click(list, 'Load more');
      expect(textsOf(list, '[role=alert]')).toEqual([]);
      expect(textsOf(list, 'li')).toEqual(keys(45, 6));
    });

    it("does not carry a failed page's alert over to another list", async () => {
      const { server, list, logged } = await open(component);
      server.failNext();
      await click(list, 'Load more');
      logged.pop();
      await list.setProps({ status: 'DRAFT' });
      await settle();
      expect(textsOf(list, '[role=alert]')).toEqual([]);
    });

    it('keeps a list for each status, and returns to every page of it with no request', async () => {
      const { server, list } = await open(component);
      const resume = server.pause();
      await click(list, 'Load more');
      await list.setProps({ status: 'APPROVED' });
      await settle();
      resume();
      await settle();
      expect(textsOf(list, 'li')).toEqual(keys(45, 1).filter((_, index) => index % 3 === 0));

      await list.setProps({ status: null });
      await settle();
      expect(textsOf(list, 'li')).toEqual(keys(45, 6));
      expect(server.requests).toHaveLength(3);
    });

    it('reports a failure of the first page', async () => {
      const { server, show } = connect({ typePolicies });
      server.failNext();
      expect((await show(component, { fullPath })).text()).toBe('The phrases could not be loaded.');
    });

    it("offers no old list's cursor while a new list loads", async () => {
      const { server, list } = await open(component);
      server.pause();
      await list.setProps({ status: 'DRAFT' });
      await settle();
      expect(list.text()).toBe('Loading…');
    });

    it('says when there are no phrases', async () => {
      expect((await open(component, 0)).list.text()).toBe('There are no phrases.');
    });
  },
);

describe('a smart query', () => {
  it('goes back to the first page on a refetch', async () => {
    const { list } = await open(PhraseList);
    await click(list, 'Load more');
    await list.vm.$apollo.queries.phrases.refetch();
    await settle();
    expect(textsOf(list, 'li')).toEqual(keys(45, 26));
  });

  it('runs no error hook for a page that fails, and stays loading', async () => {
    const { server, list } = await open(PhraseList);
    server.failNext();
    await expect(list.vm.$apollo.queries.phrases.fetchMore({})).rejects.toThrow('Failed to fetch');
    await settle();
    expect(list.vm.hasFailed).toBe(false);
    expect(list.vm.$apollo.queries.phrases.loading).toBe(true);
  });
});

describe('the field policy', () => {
  it("is in the guide's client, and files the list under its status alone", async () => {
    pagingClient.setLink(connect().server.link);
    await pagingClient.query({ query: phraseList, variables: { fullPath, status: 'DRAFT' } });
    expect(pagingClient.extract()['Project:gid://example/Project/1']).toHaveProperty([
      'phrases:{"status":"DRAFT"}',
    ]);
  });

  it('is needed: without it, the next page arrives and the list stays as it is', async () => {
    const { server, client } = connect({ phraseCount: 45 });
    const { more, shown } = await watch(client, phraseList, fetchMore);
    await more();
    expect(server.requests).toHaveLength(2);
    expect(shown()).toEqual(keys(45, 26));
  });

  it('serves page 1 to a query for page 2, unless that query is `no-cache`', async () => {
    const { client } = connect({ phraseCount: 45, typePolicies });
    const page = async (after, fetchPolicy) => {
      const variables = { fullPath, first: 20, after };
      return (await client.query({ query: phrasePage, variables, fetchPolicy })).data.project
        .phrases;
    };
    const { endCursor } = (await page(null, 'cache-first')).pageInfo;
    expect((await page(endCursor, 'cache-first')).nodes[0].key).toBe('phrase.45');
    expect((await page(endCursor, 'no-cache')).nodes[0].key).toBe('phrase.25');
  });
});

describe('while others add and delete phrases', () => {
  it('keyset cursors neither skip nor repeat', async () => {
    const { server, client } = connect({ phraseCount: 45 });
    const { more, shown } = await watch(client, phraseFeed, loadNextPage);
    server.store.add({ key: 'pay', text: 'Pay now' });
    await more();
    server.store.remove(phraseId(6));
    await more();
    expect(shown()).toEqual(keys(45, 1));
  });

  /** A server whose cursor is a count of rows, as graphql-ruby's is by default. */
  function offsetLink(rows) {
    return new ApolloLink(({ variables }) => {
      const start = Number(variables.after ?? 0);
      const phrases = {
        __typename: 'PhraseConnection',
        nodes: rows.slice(start, start + 20).map((key) => ({ __typename: 'Phrase', id: key, key })),
        pageInfo: { __typename: 'PageInfo', hasNextPage: true, endCursor: String(start + 20) },
      };
      return Observable.of({ data: { project: { __typename: 'Project', id: '1', phrases } } });
    });
  }

  const insert = (rows) => rows.unshift('pay');
  const remove = (rows) => rows.shift();
  it.each([
    [
      'repeat a row after an insert',
      phraseFeed,
      loadNextPage,
      {},
      insert,
      [...keys(45, 26), ...keys(26, 7)],
    ],
    ['which the field policy drops', phraseList, fetchMore, typePolicies, insert, keys(45, 7)],
    [
      'skip a row after a delete',
      phraseList,
      fetchMore,
      typePolicies,
      remove,
      [...keys(45, 26), ...keys(24, 5)],
    ],
  ])('offset cursors %s', async (_, query, load, typePolicies, change, expected) => {
    const rows = keys(45, 1);
    const { client } = connect({ link: offsetLink(rows), typePolicies });
    const { more, shown } = await watch(client, query, load);
    change(rows);
    await more();
    expect(shown()).toEqual(expected);
  });
});

describe('updateQuery', () => {
  it('appends the page twice if two calls overlap', async () => {
    const { more, shown } = await watch(
      connect({ phraseCount: 45 }).client,
      phraseFeed,
      loadNextPage,
    );
    await Promise.all([more(), more()]);
    expect(shown()).toEqual([...keys(45, 6), ...keys(25, 6)]);
  });

  it('repeats page 2 if it keeps the old `pageInfo`', async () => {
    const { more, shown } = await watch(
      connect({ phraseCount: 45 }).client,
      phraseFeed,
      keepPageInfo,
    );
    await more();
    await more();
    expect(shown()).toEqual([...keys(45, 6), ...keys(25, 6)]);
  });

  it("loses what a fragment selects if it drops the connection's `__typename`", async () => {
    const query = gql`
      query byFragment($fullPath: ID!, $after: String) {
        project(fullPath: $fullPath) { id phrases(first: 2, after: $after) { ...Page } }
      }
      fragment Page on PhraseConnection { nodes { id } pageInfo { endCursor } }
    `;
    const { client, logged } = connect();
    const { more } = await watch(client, query, (watched, after) =>
      watched.fetchMore({
        variables: { after },
        updateQuery({ project }, { fetchMoreResult }) {
          const { nodes, pageInfo } = fetchMoreResult.project.phrases;
          const phrases = { nodes: [...project.phrases.nodes, ...nodes], pageInfo };
          return { project: { ...project, phrases } };
        },
      }),
    );
    await more();
    expect(client.readQuery({ query, variables: { fullPath } }).project.phrases).toEqual({});
    logged.length = 0;
  });
});
