import { useQuery } from '@apollo/client';
import phraseQuery from './phrase.query.graphql';

export default function PhrasePreview({ selectedId }) {
  const { data } = useQuery(phraseQuery, {
    variables: { id: selectedId },
    skip: !selectedId,
  });

  return <p>{selectedId ? data?.phrase?.text : 'Select a phrase.'}</p>;
}
