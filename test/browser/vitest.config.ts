import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'browser',
    include: ['**/*.test.ts', '../redirects/**/*.browser.ts'],
    globalSetup: 'support/build.ts',
    maxConcurrency: 3,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
