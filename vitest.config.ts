import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { exampleProjects } from './test/examples/projects.js';

/** The source, so that the tutorial's lint config needs no build. */
const plugin = fileURLToPath(new URL('eslint-plugin/index.ts', import.meta.url));

const slow = { testTimeout: 300_000, hookTimeout: 600_000, fileParallelism: false };

export default defineConfig({
  test: {
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    projects: [
      {
        resolve: { alias: { 'eslint-plugin-guiderail': plugin } },
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/install/**', 'test/examples/**', 'test/gem/**'],
          // Loading ESLint and TypeScript afresh for each file would take longer than the tests.
          isolate: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      ...exampleProjects,
      'test/browser/vitest.config.ts',
      { test: { name: 'gem', include: ['test/gem/**/*.test.ts'], ...slow, isolate: false } },
      { test: { name: 'install', include: ['test/install/**/*.test.ts'], ...slow } },
    ],
  },
});
