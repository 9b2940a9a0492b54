import { DefaultApolloClient } from '@vue/apollo-composable';
import { createApp } from 'vue';
import { createClient } from './client.js';
import PhraseCard from './phrase_card.setup.vue';

createApp(PhraseCard, { phraseId: 'gid://example/Phrase/1' })
  .provide(DefaultApolloClient, createClient())
  .mount('#app');
