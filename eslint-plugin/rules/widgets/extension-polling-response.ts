import { isNullish, type Value } from '../../flow/values/model.js';
import { uniqueBy } from '../../syntax/collections.js';
import { widgetsIn } from '../../widgets/index.js';
import { headOf } from '../../widgets/report-locations.js';
import { isFromResponseBody, reshapedResponsesOf } from '../../widgets/responses.js';
import { createRule } from '../create-rule.js';

const READ_BY_POLLER = ['status', 'headers'];

function drops(response: Value, key: string): boolean {
  if (response.kind === 'opaque') return isFromResponseBody(response);
  if (response.kind !== 'object') return true;
  return response.property(key).every((value) => isNullish(value) || isFromResponseBody(value));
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
  },
  check(context) {
    const faults = widgetsIn(context)
      .flatMap(({ fetchers }) => fetchers.filter(({ isPolled }) => isPolled))
      .flatMap((fetcher) => reshapedResponsesOf(context, fetcher))
      .map((response) => ({
        node: response.outcome?.returnedAt ?? response.node,
        dropped: READ_BY_POLLER.filter((key) => drops(response, key)),
      }))
      .filter(({ dropped }) => dropped.length > 0);

    for (const { node, dropped } of uniqueBy(faults, (fault) => fault.node)) {
      const keys = dropped.map((key) => `\`${key}\``).join(' and ');
      context.report({ loc: headOf(context, node), messageId: 'dropped', data: { keys } });
    }
  },
});
