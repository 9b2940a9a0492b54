import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import graphql from 'vite-plugin-graphql-loader';
import { defineProject } from 'vitest/config';

const examples = fileURLToPath(new URL('../../docs/examples', import.meta.url));

export default defineProject({
  plugins: [vue(), graphql()],
  resolve: { alias: { '~': `${examples}/widgets/host` } },
  test: {
    name: 'examples',
    // The *.spec.js files are the tests that the guides show.
    include: ['**/*.test.ts', '../../docs/examples/**/*.spec.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
