// Stands in for eslint-plugin/host/prism.ts.
import path from '@ruby/prism/src/prism.wasm';
import type * as Host from '../../../../eslint-plugin/host/prism.js';

let prism: Host.Prism | undefined;

/** ESLint parses synchronously, so this must have finished before it meets a Ruby file. */
export async function downloadPrism(): Promise<void> {
  if (prism) return;
  const [{ parsePrism }, response] = await Promise.all([
    import('@ruby/prism/src/parsePrism.js'),
    fetch(new URL(path, import.meta.url)),
  ]);
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
  prism = { parsePrism, wasm: new Uint8Array(await response.arrayBuffer()) };
}

export const loadPrism: typeof Host.loadPrism = () => {
  if (!prism) throw new Error('The Ruby parser has not been downloaded.');
  return prism;
};
