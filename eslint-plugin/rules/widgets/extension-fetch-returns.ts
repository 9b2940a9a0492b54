import { uniqueBy } from '../../common/collections.js';
import { functionsIn, isFalsy, isMissing, itemsOf, type Value } from '../../flow/values/model.js';
import type { Node } from '../../syntax/estree.js';
import { extensionsIn } from '../../widgets/extensions.js';
import { widgetsIn } from '../../widgets/index.js';
import type { Fetcher } from '../../widgets/model.js';
import { headOf } from '../../widgets/report-locations.js';
import { isFetchedData, isRequestInFlight, requestsOf } from '../../widgets/responses.js';
import { createRule } from '../create-rule.js';

interface Fault {
  readonly messageId: 'nothing' | 'plainValue' | 'notList' | 'notFunction';
  readonly node: Node;
}

function isPlain(value: Value): boolean {
  if (value.kind === 'object') return isMissing(value.property('then'));
  if (value.kind === 'opaque') return isFetchedData(value);
  if (value.kind === 'array' && value.slicedFrom) return value.slicedFrom().some(isPlain);
  return value.kind === 'array' || value.kind === 'primitive' || value.kind === 'function';
}

function promiseFaults(fetcher: Fetcher): Fault[] {
  return functionsIn(requestsOf(fetcher)).flatMap(({ node: fn, exits }) =>
    exits().flatMap(({ node, values }): Fault[] => {
      if (values.some(({ kind }) => kind === 'nothing')) return [{ messageId: 'nothing', node }];
      return !fn.async && values.some(isPlain) ? [{ messageId: 'plainValue', node }] : [];
    }),
  );
}

function listFaults({ functions, isMulti }: Fetcher): Fault[] {
  return functionsIn(isMulti ? functions : []).flatMap(({ node: fn, exits }): Fault[] => {
    if (fn.async) return [{ messageId: 'notList', node: fn }];
    return exits().flatMap(({ node, values }): Fault[] => {
      const isList = values.every(({ kind }) => kind === 'array' || kind === 'opaque');
      if (!isList || values.some(isRequestInFlight)) return [{ messageId: 'notList', node }];
      return itemsOf(values)
        .filter(isNoFunction)
        .map((item) => ({ messageId: 'notFunction', node: item.node }));
    });
  });
}

// Falsy items are taken to be filtered out.
function isNoFunction(item: Value): boolean {
  if (item.kind === 'opaque') return isRequestInFlight(item);
  return item.kind !== 'function' && !isFalsy(item);
}

export default createRule({
  name: 'extension-fetch-returns',
  description: "Require a widget's fetch methods to return what the framework expects",
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  messages: {
    nothing:
      '`{{name}}` can return nothing here, and the framework needs a promise of the data. Return one on every path.',
    plainValue:
      '`{{name}}` returns a plain value, and the framework calls `.then` on it. Wrap it in `Promise.resolve`, or make the function `async`.',
    notList:
      '`{{name}}` must return an array of functions, one for each endpoint, and not a promise or any other value.',
    notFunction:
      'Each item of `{{name}}` must be a function, which the framework calls for every poll. Wrap the request in `() => ...`.',
    notPolled: '`fetchMultiData` is never called without polling. Set `enablePolling: true`.',
  },
  check(context) {
    const faults = widgetsIn(context)
      .flatMap(({ fetchers }) => fetchers)
      .flatMap((fetcher) =>
        [...listFaults(fetcher), ...promiseFaults(fetcher)].map((fault) => ({ ...fault, fetcher })),
      );
    for (const { messageId, node, fetcher } of uniqueBy(faults, (fault) => fault.node)) {
      context.report({ loc: headOf(context, node), messageId, data: { name: fetcher.name } });
    }

    for (const extension of extensionsIn(context)) {
      const entry = extension.polls === false && extension.entryAt('methods.fetchMultiData');
      if (entry) context.report({ node: entry.key, messageId: 'notPolled' });
    }
  },
});
