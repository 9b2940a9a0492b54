import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'browser',
    include: ['**/*.test.ts', '../redirects/**/*.browser.ts'],
    globalSetup: 'support/build.ts',
    maxConcurrency: 3,
    // For a browser that drops a command. A failed assertion is never tried again.
    retry: { count: 1, condition: /Protocol error|Target crashed/ },
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
