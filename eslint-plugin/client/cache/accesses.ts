import { valuesOf } from '../../flow/values/evaluate.js';
import { objectsIn, read, type Values } from '../../flow/values/model.js';
import { keyOf, type Call, type Node } from '../../syntax/estree.js';
import { callsNamed } from '../../syntax/named-nodes.js';
import type { FileContext } from '../../syntax/types.js';
import { documentsOf, type Documents } from '../documents.js';

/** A call of one of the cache's methods that takes its options as an object. */
export interface CacheAccess {
  readonly call: Call;
  readonly option: (name: string) => Values;
  /** The expression that is written for an option. */
  readonly written: (name: string) => Node | undefined;
  /** This reads files. */
  readonly documents: () => Documents;
}

export function cacheAccessesIn(context: FileContext, ...methods: string[]): CacheAccess[] {
  return callsNamed(context, ...methods).flatMap((call): CacheAccess[] => {
    const options = call.arguments[0] ? valuesOf(context, call.arguments[0]) : [];
    // A database client's `readQuery` takes text.
    if (options.length === 0 || options.some(({ kind }) => kind === 'primitive')) return [];
    const option = (name: string): Values => read(options, name);
    const written = (name: string): Node | undefined =>
      objectsIn(options)
        .flatMap((object) => object.entries())
        .findLast((entry) => keyOf(entry) === name)?.value;
    return [
      {
        call,
        option,
        written,
        documents: () => documentsOf(context, option('query'), written('query')),
      },
    ];
  });
}
