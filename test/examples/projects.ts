import vue from '@vitejs/plugin-vue';
import { fileURLToPath } from 'node:url';
import graphql from 'vite-plugin-graphql-loader';
import { defineProject } from 'vitest/config';

/** Stand-ins for the GitLab modules that the widget examples import. */
const gitlab = new URL('../../.vitepress/theme/demos/widget-preview/gitlab/', import.meta.url);

/** These load Apollo's error texts, or provoke a warning that Apollo gives once in a process. */
const NEED_OWN_PROCESS = [
  'troubleshooting.test.ts',
  'graphql-client/global-ids.test.ts',
  'graphql-client/setup.test.ts',
  'pagination/fetch-more.test.ts',
];

const project = (test) =>
  defineProject({
    root: fileURLToPath(new URL('.', import.meta.url)),
    plugins: [vue(), graphql()],
    resolve: { alias: [{ find: /^~\//, replacement: fileURLToPath(gitlab) }] },
    test: {
      setupFiles: ['support/mute-deprecations.ts', 'support/reset-libraries.ts'],
      // The same for all files: a worker is kept only while the next file has the same one.
      environment: 'happy-dom',
      pool: 'threads',
      testTimeout: 120_000,
      hookTimeout: 120_000,
      ...test,
    },
  });

export const exampleProjects = [
  project({
    name: 'examples',
    // The *.spec.* files are the tests that the guides show.
    include: ['**/*.test.ts', '../../docs/examples/**/*.spec.{js,jsx}'],
    exclude: NEED_OWN_PROCESS,
    isolate: false,
  }),
  project({ name: 'examples-isolated', include: NEED_OWN_PROCESS }),
];
