import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { parsePrism } from '@ruby/prism/src/parsePrism.js';

export interface Prism {
  /** The content of `@ruby/prism/src/prism.wasm`. */
  readonly wasm: Uint8Array;
  readonly parsePrism: typeof parsePrism;
}

/**
 * Called once, at the first Ruby file. The package's own loader is of no use here: it is
 * asynchronous, and `node:wasi` prints a warning.
 */
export function loadPrism(): Prism {
  const require = createRequire(import.meta.url);
  return {
    wasm: readFileSync(require.resolve('@ruby/prism/src/prism.wasm')),
    parsePrism: (require('@ruby/prism/src/parsePrism.js') as Pick<Prism, 'parsePrism'>).parsePrism,
  };
}
