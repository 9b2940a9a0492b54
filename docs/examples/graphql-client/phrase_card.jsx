import { useQuery } from '@apollo/client';
import phraseQuery from './phrase.query.graphql';

export default function PhraseCard({ phraseId }) {
  const { data, loading, error } = useQuery(phraseQuery, {
    variables: { id: phraseId },
  });

  if (loading) return <p>Loading…</p>;
  if (error) return <p role="alert">The phrase could not be loaded.</p>;
  if (!data.phrase) return <p>There is no such phrase.</p>;
  return <p>{`${data.phrase.key}: ${data.phrase.text}`}</p>;
}
