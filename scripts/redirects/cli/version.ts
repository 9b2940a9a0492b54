import { createRequire } from 'node:module';

/** The package refers to itself by name, which works from the source and from `dist` alike. */
export function version(): string {
  return createRequire(import.meta.url)('eslint-plugin-guiderail/package.json').version;
}
