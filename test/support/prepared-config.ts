import { createRequire } from 'node:module';

const fromEslint = createRequire(createRequire(import.meta.url).resolve('eslint/package.json'));
const { FlatConfigArray } = fromEslint('./lib/config/flat-config-array.js');

/** For many calls of `Linter#verify`, which would validate a plain list of configs each time. */
export function prepared(configs) {
  return new FlatConfigArray(configs, { basePath: process.cwd() }).normalizeSync();
}
