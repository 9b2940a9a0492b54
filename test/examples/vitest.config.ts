import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import graphql from 'vite-plugin-graphql-loader';
import { defineProject } from 'vitest/config';

/** Stand-ins for the GitLab modules that the widget examples import. */
const gitlab = new URL('../../.vitepress/theme/demos/widget-preview/gitlab/', import.meta.url);

export default defineProject({
  plugins: [vue(), graphql()],
  resolve: { alias: [{ find: /^~\//, replacement: fileURLToPath(gitlab) }] },
  test: {
    name: 'examples',
    // The *.spec.* files are the tests that the guides show.
    include: ['**/*.test.ts', '../../docs/examples/**/*.spec.{js,jsx}'],
    setupFiles: ['support/mute-deprecations.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
