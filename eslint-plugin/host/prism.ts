import type { parsePrism } from '@ruby/prism/src/parsePrism.js';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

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
  // The build leaves a CommonJS copy here: under Yarn's Plug'n'Play, `require` refuses ES modules.
  const copy = fileURLToPath(new URL('prism.cjs', import.meta.url));
  const module = existsSync(copy) ? copy : '@ruby/prism/src/parsePrism.js';
  return {
    wasm: readFileSync(require.resolve('@ruby/prism/src/prism.wasm')),
    parsePrism: (require(module) as Pick<Prism, 'parsePrism'>).parsePrism,
  };
}
