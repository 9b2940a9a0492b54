import type { RubyNode } from '../../parsers/ruby-nodes.js';
import type { FileContext, Name } from '../../syntax/types.js';
import { callsUnder, chainOf, classesWith, keyReadBy, plainNameOf } from '../code.js';

const STORE = /^(?:headers|session|cookies)$/;

/** Each read of a header, a cookie or the session in a class of the schema. The text says which. */
export function requestReadsIn(context: FileContext): Name[] {
  return classesWith(context, /headers|session|cookie/)
    .filter(({ kind }) => kind)
    .flatMap(({ tree, body }) =>
      [...body.methods.values()].flatMap(callsUnder).flatMap((call) => {
        const store = /^(?:\[\]|fetch|dig)$/.test(call.name) && storeAt(call.receiver);
        return store ? { text: store, range: tree.rangeOf(call.location) } : [];
      }),
    );
}

// `context[:session]`, `context[:request].headers` or `context[:controller].cookies.signed`.
function storeAt(node: RubyNode | null): string | undefined {
  const chain = chainOf(node);
  const start = chain.findIndex((call) => plainNameOf(call.receiver) === 'context');
  const steps = chain
    .slice(0, start + 1)
    .map((call) => keyReadBy(call) ?? call.name.replace('cookie_jar', 'cookies'))
    .filter((step) => !/^(?:request|controller|signed|encrypted)$/.test(step));
  const [store = ''] = steps;
  return steps.length === 1 && STORE.test(store) ? store : undefined;
}
