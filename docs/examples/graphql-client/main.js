import { createApolloProvider } from '@vue/apollo-option';
import { createApp } from 'vue';
import { createClient } from './client.js';
import PhraseCard from './phrase_card.vue';

createApp(PhraseCard, { phraseId: 'gid://example/Phrase/1' })
  .use(createApolloProvider({ defaultClient: createClient() }))
  .mount('#app');
