import { is } from '../../parsers/ruby-nodes.js';
import { returnedBy } from '../../ruby/returns.js';
import { constantPathOf, isHash, isNil, keywordsOf } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { resolvingMethodsOf } from '../calling/resolving-methods.js';
import { classesWith, valuesOf } from '../code.js';

export interface StructuredJson {
  /** The field's type. */
  readonly range: Range;
  readonly keys: readonly string[];
}

/** Fields of the `JSON` scalar whose method always returns a hash literal with fixed keys. */
export function structuredJsonIn(context: FileContext): StructuredJson[] {
  return classesWith(context, /JSON|Json/).flatMap((owner) =>
    resolvingMethodsOf(owner).flatMap(({ method, type }) => {
      const scalar = is(type, 'ArrayNode') ? undefined : constantPathOf(type).at(-1);
      if (!type || !/^(?:JSON|Json)(?:String)?(?:Type)?$/.test(scalar ?? '')) return [];
      const values = valuesOf(method);
      const hashes = returnedBy(method)
        .filter((node) => !isNil(node))
        .map((node) => values(node)[0])
        .map((node) => (isHash(node) ? keywordsOf(node.elements) : undefined));
      if (hashes.some((hash) => !hash || hash.isOpen)) return [];
      const keys = [...new Set(hashes.flatMap((hash) => [...(hash?.pairs.keys() ?? [])]))];
      return keys.length > 0 ? { range: owner.tree.rangeOf(type.location), keys } : [];
    }),
  );
}
