import type { ParseResult } from '@ruby/prism/src/deserialize.js';
import { loadPrism } from '../host/prism.js';
import { compilePrism, type PrismExports } from './ruby-wasm.js';

// WebAssembly memory never shrinks, so an instance that a huge file has swollen is let go.
const MAX_KEPT_BYTES = 48 * 1024 * 1024;

let parse: ((text: string) => ParseResult) | undefined;

/** Parses with Prism, which the first call loads. Throws if the engine's stack overflows. */
export function runPrism(text: string): ParseResult {
  parse ??= createParse();
  return parse(text);
}

function createParse(): (text: string) => ParseResult {
  const { wasm, parsePrism } = loadPrism();
  const start = compilePrism(wasm);
  let kept: PrismExports | undefined;
  return (text) => {
    const instance = kept ?? start();
    // A parse that throws leaves the instance's memory in an unknown state.
    kept = undefined;
    // ESLint has decoded the file, so a magic `# encoding:` comment no longer applies.
    const result = parsePrism(instance, text, { encoding: false });
    if (instance.memory.buffer.byteLength <= MAX_KEPT_BYTES) kept = instance;
    return result;
  };
}
