import type { ParseResult } from '@ruby/prism/src/deserialize.js';
import { loadPrism, type Prism } from '../host/prism.js';

let prism: Prism | undefined;
let instance: WebAssembly.Exports | undefined;

export function runPrism(text: string): ParseResult {
  prism ??= loadPrism();
  const exports = instance ?? instantiate(prism.wasm);
  // A parse that throws leaves the instance's memory in an unknown state.
  instance = undefined;
  // ESLint has decoded the file, so a magic `# encoding:` comment no longer applies.
  const result = prism.parsePrism(exports, text, { encoding: false });
  instance = exports;
  return result;
}

function instantiate(wasm: WebAssembly.Module): WebAssembly.Exports {
  // Parsing makes no system call, so each may answer "not supported".
  const ENOSYS = 52;
  const system = new Proxy({}, { get: () => () => ENOSYS });
  const { exports } = new WebAssembly.Instance(wasm, { wasi_snapshot_preview1: system });
  (exports._initialize as () => void)();
  return exports;
}
