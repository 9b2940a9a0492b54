import type * as Babel from '@babel/parser';
import type * as EslintConfig from 'eslint/config';
import type ignore from 'ignore';
import { createRequire } from 'node:module';
import type * as PathToRegexp from 'path-to-regexp';
import type picomatch from 'picomatch';
import type * as Tinyglobby from 'tinyglobby';
import type * as Toml from 'toml-eslint-parser';
import type * as Yaml from 'yaml';

export interface Libraries {
  '@babel/parser': typeof Babel;
  'eslint/config': typeof EslintConfig;
  ignore: typeof ignore;
  'path-to-regexp': typeof PathToRegexp;
  picomatch: typeof picomatch;
  tinyglobby: typeof Tinyglobby;
  'toml-eslint-parser': typeof Toml;
  yaml: typeof Yaml;
}

const require = createRequire(import.meta.url);

/** Loads a library when it is first needed. Most runs need few of them. */
export function loadLibrary<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return require(name) as Libraries[Name];
}
