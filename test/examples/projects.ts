import vue from '@vitejs/plugin-vue';
import { fileURLToPath } from 'node:url';
import graphql from 'vite-plugin-graphql-loader';
import { defineProject } from 'vitest/config';

/** Stand-ins for the GitLab modules that the widget examples import. */
const gitlab = new URL('../../.vitepress/theme/demos/widget-preview/gitlab/', import.meta.url);
/** The source, so that the tutorial's lint config needs no build. */
const plugin = new URL('../../eslint-plugin/index.ts', import.meta.url);

export default defineProject({
  plugins: [vue(), graphql()],
  resolve: {
    alias: [
      { find: /^~\//, replacement: fileURLToPath(gitlab) },
      { find: 'eslint-plugin-guiderail', replacement: fileURLToPath(plugin) },
    ],
  },
  test: {
    name: 'examples',
    // The *.spec.* files are the tests that the guides show.
    include: ['**/*.test.ts', '../../docs/examples/**/*.spec.{js,jsx}'],
    setupFiles: ['support/mute-deprecations.ts'],
    pool: 'threads',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
