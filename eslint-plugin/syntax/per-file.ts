import type { FileContext, SourceCode } from './types.js';

/** Makes a model run once for each linted file, however many rules ask for it. */
export function perFile<Model>(
  build: (context: FileContext) => Model,
): (context: FileContext) => Model {
  const models = new WeakMap<SourceCode, Model>();
  return (context) => {
    if (!models.has(context.sourceCode)) models.set(context.sourceCode, build(context));
    return models.get(context.sourceCode) as Model;
  };
}
