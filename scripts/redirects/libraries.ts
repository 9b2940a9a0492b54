import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type * as PathToRegexp from 'path-to-regexp';
import type Picomatch from 'picomatch';
import type * as Toml from 'toml-eslint-parser';
import type * as Yaml from 'yaml';

// Most runs need few of these, and loading them all would double the time of a small one.
const require = createRequire(import.meta.url);

export const babel = (): typeof Babel => require('@babel/parser');
export const pathToRegexp = (): typeof PathToRegexp => require('path-to-regexp');
export const toml = (): typeof Toml => require('toml-eslint-parser');
export const yaml = (): typeof Yaml => require('yaml');

/** Tests whether a path fits any of the globs. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.filter((glob) => glob !== '');
  if (patterns.length === 0) return () => false;
  const isMatch = (require('picomatch') as typeof Picomatch)(patterns, { dot: true });
  return (path) => isMatch(path);
}
