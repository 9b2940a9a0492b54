import { loadLibrary } from '../../../eslint-plugin/host/libraries.js';

/** Tests whether a path fits any of the globs. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.filter((glob) => glob !== '');
  if (patterns.length === 0) return () => false;
  const isMatch = loadLibrary('picomatch')(patterns, { dot: true });
  return (path) => isMatch(path);
}
