const HEADER_LENGTH = 8;
const EXPORT_SECTION = 7;
const GLOBAL_EXPORT = 3;
const STACK_POINTER = 'stack_pointer';
const NOT_SUPPORTED = 52;

// Prism is built with a stack of 64 KB, which about 100 nested blocks overflow, and not with a
// trap: the stack runs on into the parser's own tables. This much holds the 10,000 levels at which
// Prism stops by itself. Pages that are never touched cost no memory.
const STACK_BYTES = 16 * 1024 * 1024;

export interface PrismExports extends WebAssembly.Exports {
  readonly memory: WebAssembly.Memory;
  readonly [STACK_POINTER]: WebAssembly.Global;
  readonly _initialize: () => void;
  readonly malloc: (bytes: number) => number;
}

/** Compiles Prism, and returns a function that starts a new instance of it. */
export function compilePrism(wasm: Uint8Array): () => PrismExports {
  const module = new WebAssembly.Module(withStackPointerExported(wasm));
  // Parsing makes no system call.
  const imports = { wasi_snapshot_preview1: new Proxy({}, { get: () => () => NOT_SUPPORTED }) };
  return () => {
    const exports = new WebAssembly.Instance(module, imports).exports as PrismExports;
    exports._initialize();
    exports[STACK_POINTER].value = exports.malloc(STACK_BYTES) + STACK_BYTES;
    return exports;
  };
}

// By the convention of WebAssembly's C toolchain, the stack pointer is global 0.
function withStackPointerExported(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  let section = HEADER_LENGTH;
  let size = readNumber(wasm, section + 1);
  while (wasm[section] !== EXPORT_SECTION) {
    section = size.end + size.value;
    size = readNumber(wasm, section + 1);
  }
  const count = readNumber(wasm, size.end);
  const name = new TextEncoder().encode(STACK_POINTER);
  const added = [...encodeNumber(count.value + 1), name.length, ...name, GLOBAL_EXPORT, 0];
  const head = [...encodeNumber(size.value - (count.end - size.end) + added.length), ...added];

  const patched = new Uint8Array(section + 1 + head.length + wasm.length - count.end);
  patched.set(wasm.subarray(0, section + 1));
  patched.set(head, section + 1);
  patched.set(wasm.subarray(count.end), section + 1 + head.length);
  return patched;
}

// Numbers are in LEB128: seven bits a byte, and the eighth set on all but the last.
function readNumber(bytes: Uint8Array, start: number): { value: number; end: number } {
  const byte = bytes[start];
  if (byte === undefined) throw new Error('prism.wasm is damaged. Install @ruby/prism again.');
  if (byte < 0x80) return { value: byte, end: start + 1 };
  const { value, end } = readNumber(bytes, start + 1);
  return { value: value * 0x80 + (byte - 0x80), end };
}

function encodeNumber(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 + (value % 0x80), ...encodeNumber(value >>> 7)];
}
