import { gql, useMutation, useQuery } from '@apollo/client';
import createPhrase from './create_phrase.graphql';

const PHRASES = gql`
  query phrases {
    phrases {
      id
      key
    }
  }
`;

export function Phrases({ notify }) {
  const { data } = useQuery(PHRASES);
  const [create] = useMutation(createPhrase, { onError: () => notify('The request failed.') });

  // The fault: `sort` changes the cache's own array.
  const phrases = data?.phrases.sort((a, b) => a.key.localeCompare(b.key));

  async function add() {
    // The fault: a refused phrase is announced as added.
    await create({ variables: { key: 'greeting' } });
    notify('Added.');
  }

  return <button onClick={add}>Add to {phrases?.length} phrases</button>;
}
