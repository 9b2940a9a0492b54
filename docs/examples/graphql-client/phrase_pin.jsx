import { useQuery } from '@apollo/client';
import phrasePinQuery from './phrase_pin.query.graphql';
import { togglePin } from './pins.js';

export default function PhrasePin({ phraseId }) {
  const { data } = useQuery(phrasePinQuery, { variables: { id: phraseId } });
  if (!data?.phrase) return null;

  return (
    <button
      aria-pressed={data.phrase.isPinned}
      onClick={() => togglePin(phraseId)}
    >
      Pin {data.phrase.key}
    </button>
  );
}
