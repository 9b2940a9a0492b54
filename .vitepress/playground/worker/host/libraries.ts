// Stands in for eslint-plugin/host/libraries.ts.
import picomatch from 'picomatch';
import type * as Host from '../../../../eslint-plugin/host/libraries.js';

// The others read a project's config files, and the playground turns discovery off.
const LIBRARIES: Partial<Host.Libraries> = { picomatch };

export const loadLibrary: typeof Host.loadLibrary = (name) => {
  const library = LIBRARIES[name];
  if (!library) throw new Error(`The playground does not have ${name}.`);
  return library;
};
