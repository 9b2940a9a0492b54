import { mutateCallsIn } from '../../client/mutate-calls.js';
import {
  errorKeysOf,
  isPayloadHandedOn,
  readsAbovePayload,
  readsFromPayload,
} from '../../client/payloads.js';
import { createRule } from '../create-rule.js';
import { errorFieldsOption } from '../error-fields-option.js';

export default createRule({
  name: 'handle-mutation-errors',
  description: "Require code that runs a mutation to read the payload's `errors`",
  recommended: 'warn',
  essential: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    unread:
      "Nothing reads `{{field}}` in this mutation's payload. A refused change does not reject the promise, so it passes for a success. Check `data.<mutation>.{{field}}`.",
    wrongLevel:
      "The `{{field}}` read from this result is not the payload's, so a refused change passes for a success. Check `data.<mutation>.{{field}}`.",
  },
  options: errorFieldsOption,
  check(context, { fields = ['errors'] }) {
    for (const call of mutateCallsIn(context)) {
      if (isPayloadHandedOn(call) || readsFromPayload(call, fields)) continue;
      const keys = errorKeysOf(context, call, fields);
      if (keys.length === 0 || readsFromPayload(call, keys)) continue;
      context.report({
        node: call.name,
        messageId: readsAbovePayload(call, fields) ? 'wrongLevel' : 'unread',
        data: { field: fields[0] },
      });
    }
  },
});
