import vue from '@vitejs/plugin-vue';
import graphql from 'vite-plugin-graphql-loader';

export default {
  plugins: [vue(), graphql()],
};
