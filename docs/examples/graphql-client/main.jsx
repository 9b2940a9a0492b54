import { ApolloProvider } from '@apollo/client';
import { createRoot } from 'react-dom/client';
import { createClient } from './client.js';
import PhraseCard from './phrase_card.jsx';

createRoot(document.querySelector('#app')).render(
  <ApolloProvider client={createClient()}>
    <PhraseCard phraseId="gid://example/Phrase/1" />
  </ApolloProvider>,
);
