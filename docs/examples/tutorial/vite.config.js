import vue from '@vitejs/plugin-vue';
import graphql from 'vite-plugin-graphql-loader';

export default {
  plugins: [vue(), graphql()],
  // Forward API requests to the Ruby server.
  server: { proxy: { '/api': 'http://127.0.0.1:4567' } },
};
