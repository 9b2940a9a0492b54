import { uniqueBy } from '../../common/collections.js';
import { isNullish, type Value } from '../../flow/values/model.js';
import { widgetsIn } from '../../widgets/index.js';
import { headOf } from '../../widgets/report-locations.js';
import {
  fallbacksOf,
  isApolloResult,
  isFromResponseBody,
  reshapedResponsesOf,
} from '../../widgets/responses.js';
import { createRule } from '../create-rule.js';

const READ_BY_POLLER = ['status', 'headers'];

function drops(response: Value, key: string, isComponent: boolean): boolean {
  // An extension takes the `data` of Apollo's result, and merely does not ask again.
  const isNoResponse = (value: Value): boolean =>
    isFromResponseBody(value) || (isComponent && isApolloResult(value));
  if (response.kind === 'opaque') return isNoResponse(response);
  if (response.kind !== 'object') return true;
  return response.property(key).every((value) => isNullish(value) || isNoResponse(value));
}

export default createRule({
  name: 'extension-polling-response',
  description: "Require a polling widget to pass on the response's status and headers",
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  messages: {
    dropped:
      "This drops the response's {{keys}}, without which polling stops. Return the response, or `{ ...response, data }`.",
    incomplete:
      '`<mr-widget>` takes a result without {{keys}} for a failure, and shows its error text. Resolve to `{ status: 200, headers: {}, data }`, or to the whole response.',
  },
  check(context) {
    const faults = widgetsIn(context).flatMap(({ form, fetchers }) => {
      const isComponent = form === 'component';
      const judge = (messageId: 'dropped' | 'incomplete') => (response: Value) => ({
        messageId,
        node: response.outcome?.returnedAt ?? response.node,
        dropped: READ_BY_POLLER.filter((key) => drops(response, key, isComponent)),
      });
      return fetchers
        .filter(({ isPolled }) => isPolled)
        .flatMap((fetcher) => [
          ...reshapedResponsesOf(context, fetcher).map(judge('dropped')),
          ...(isComponent ? fallbacksOf(context, fetcher) : []).map(judge('incomplete')),
        ])
        .filter(({ dropped }) => dropped.length > 0);
    });

    for (const { messageId, node, dropped } of uniqueBy(faults, (fault) => fault.node)) {
      const keys = dropped.map((key) => `\`${key}\``).join(' and ');
      context.report({ loc: headOf(context, node), messageId, data: { keys } });
    }
  },
});
