import { cached } from './collections.js';
import type { FileContext } from './types.js';

// ESLint lints one file at a time, so only the latest file's models are kept. A WeakMap would keep
// every file's tree until a full garbage collection.
let latest: { tree: unknown; filename: string; settings: unknown } | undefined;
let models = new Map<unknown, unknown>();

/** Makes a model run once for each linted file, however many rules ask for it. */
export function perFile<Model>(
  build: (context: FileContext) => Model,
): (context: FileContext) => Model {
  return (context) => {
    // The tree tells files apart: oxlint hands over the same `sourceCode` object for each.
    const { sourceCode, filename, settings } = context;
    const tree = sourceCode.ast;
    if (tree !== latest?.tree || filename !== latest.filename || settings !== latest.settings) {
      [latest, models] = [{ tree, filename, settings }, new Map()];
    }
    const known = models.get(build);
    // Most calls end here, without the closure.
    return (known ?? cached(models, build, () => build(context))) as Model;
  };
}
