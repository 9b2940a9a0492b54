import { cached } from './collections.js';
import type { FileContext, SourceCode } from './types.js';

// ESLint lints one file at a time, so only the latest file's models are kept. A WeakMap would keep
// every file's tree until a full garbage collection.
let latest: SourceCode | undefined;
let models = new Map<unknown, unknown>();

/** Makes a model run once for each linted file, however many rules ask for it. */
export function perFile<Model>(
  build: (context: FileContext) => Model,
): (context: FileContext) => Model {
  return (context) => {
    const { sourceCode } = context;
    if (sourceCode !== latest) [latest, models] = [sourceCode, new Map()];
    return cached(models, build, () => build(context)) as Model;
  };
}
