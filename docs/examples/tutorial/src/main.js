import { DefaultApolloClient } from '@vue/apollo-composable';
import { createApp } from 'vue';
import { createClient } from './client.js';
import PhrasesPage from './phrases_page.vue';

createApp(PhrasesPage)
  .provide(DefaultApolloClient, createClient())
  .mount('#app');
