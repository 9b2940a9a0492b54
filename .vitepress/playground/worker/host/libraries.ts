// Stands in for eslint-plugin/host/libraries.ts.
import type * as Host from '../../../../eslint-plugin/host/libraries.js';

// They read a project's config files, and the playground turns discovery off.
export const loadLibrary: typeof Host.loadLibrary = (name) => {
  throw new Error(`The playground does not have ${name}.`);
};
