import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'browser',
    include: ['**/*.test.ts', '../redirects/**/*.browser.ts'],
    globalSetup: 'support/build.ts',
    maxConcurrency: 3,
    // Chromium now and then drops a command during a navigation. The report marks a second try.
    retry: 1,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
