// Test files share a worker, since loading Vue, Apollo and the DOM takes longer than most of them run.
import { resetCaches } from '@apollo/client/core';
import { disableAutoUnmount } from '@vue/test-utils';
import { afterAll, vi } from 'vitest';

afterAll(() => {
  vi.resetModules();
  resetCaches();
  disableAutoUnmount();
});
