import { cached } from '../common/collections.js';
import type { FileContext } from './types.js';

/** Makes a model run once for each linted file, however many rules ask for it. */
export function perFile<Model>(
  build: (context: FileContext) => Model,
): (context: FileContext) => Model {
  // Most calls end at the first lookup, without the closure.
  return (context) =>
    (context.models.get(build) ?? cached(context.models, build, () => build(context))) as Model;
}
