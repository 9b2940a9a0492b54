import {
  ApolloClient,
  ApolloLink,
  gql,
  InMemoryCache,
  makeVar,
  Observable,
} from '@apollo/client/core';
import { describe, expect, it, vi } from 'vitest';

const clientAnswering = (answer) =>
  new ApolloClient({
    cache: new InMemoryCache(),
    link: new ApolloLink(({ variables }) => Observable.of({ data: answer(variables) })),
  });
const query = gql`
  query ($after: Int) {
    phrases(after: $after) {
      id
    }
  }
`;
const paged = () => clientAnswering(({ after = 0 }) => ({ phrases: [{ id: after + 1 }] }));

// The Apollo rules rest on these facts. If an upgrade changes one, its rule has to change.
describe('Apollo Client', () => {
  it('resolves a refused mutation, with the errors in the payload and nowhere above it', async () => {
    const client = clientAnswering(() => ({ save: { errors: ['Refused'] } }));
    const update = vi.fn();
    const result = await client.mutate({ mutation: gql('mutation { save { errors } }'), update });

    expect(result.data).toEqual({ save: { errors: ['Refused'] } });
    expect(result.errors).toBeUndefined();
    expect(update.mock.calls[0][1].data).toEqual(result.data);
  });

  it('hands out the same frozen objects to every reader of the cache', async () => {
    const client = paged();
    await client.query({ query });
    const data = client.readQuery({ query });

    expect(client.readQuery({ query })).toBe(data);
    expect(() => data.phrases.push({})).toThrow(TypeError);
    expect(() => ({ ...data }).phrases[0].id++).toThrow(TypeError);
    expect(() => client.cache.updateQuery({ query }, (old) => old.phrases.pop())).toThrow(
      TypeError,
    );
  });

  it("freezes a query's result and what `modify` hands out, but not what skips the cache", async () => {
    const client = paged();
    const isFrozen = async (fetchPolicy) =>
      Object.isFrozen((await client.query({ query, fetchPolicy })).data.phrases);
    const phrases = vi.fn((existing) => existing);

    expect([await isFrozen('network-only'), await isFrozen('no-cache')]).toEqual([true, false]);
    client.cache.modify({ fields: { phrases } });
    expect(Object.isFrozen(phrases.mock.calls[0][0])).toBe(true);
  });

  it('tells no reader of a reactive variable that is set to the same object', () => {
    const [listVar, listener] = [makeVar([]), vi.fn()];
    listVar.onNextChange(listener);
    listVar().push(1);

    listVar(listVar());
    expect(listener).not.toHaveBeenCalled();
    listVar([...listVar()]);
    expect(listener).toHaveBeenCalledOnce();
  });

  it("freezes `updateQuery`'s previous result but not the new page, then gives a new result", async () => {
    const watched = paged().watchQuery({ query });
    const next = vi.fn();
    const subscription = watched.subscribe({ next });
    await vi.waitFor(() => expect(next).toHaveBeenCalledTimes(1));

    let frozen;
    await watched.fetchMore({
      variables: { after: 1 },
      updateQuery(previous, { fetchMoreResult }) {
        frozen = [previous, fetchMoreResult].map(({ phrases }) => Object.isFrozen(phrases));
        return { phrases: [...previous.phrases, ...fetchMoreResult.phrases] };
      },
    });

    expect(frozen).toEqual([true, false]);
    await vi.waitFor(() => expect(next).toHaveBeenCalledTimes(2));
    subscription.unsubscribe();
  });
});
