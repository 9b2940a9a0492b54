import { mutationCallsIn } from '../../client/mutations/index.js';
import {
  isActedOn,
  testsOfPayload,
  unreadErrorsOf,
} from '../../client/mutations/payload-errors.js';
import { createRule } from '../create-rule.js';
import { errorFieldsOption, SETTING_HINT } from '../error-fields-option.js';

export default createRule({
  name: 'handle-mutation-errors',
  description: "Require code that runs a mutation to read the payload's `errors`",
  recommended: 'warn',
  essential: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    unread:
      "Nothing reads `{{path}}` in this mutation's result. If the server refuses the change, the request still succeeds and the user is not told. Check `{{path}}`.{{hint}}",
    wrongLevel:
      "This reads `{{field}}` at the wrong level, so it misses a change that the server refuses. Read `{{path}}` from the mutation's payload.",
    union:
      'Nothing checks which type this mutation returned. If the server refuses the change, it returns an error type and the user is not told. Check `{{path}}`.',
  },
  options: errorFieldsOption,
  check(context, { fields }) {
    for (const call of mutationCallsIn(context)) {
      const uses = call.uses();
      const errors = unreadErrorsOf(context, call, uses, fields);
      if (!errors || testsOfPayload(uses, errors).some(isActedOn)) continue;
      const { path, field, isUnion, isReadAbove, isAssumed } = errors;
      const messageId = isUnion ? 'union' : isReadAbove ? 'wrongLevel' : 'unread';
      context.report({
        node: call.name,
        messageId,
        data: { path, field, hint: isAssumed ? SETTING_HINT : '' },
      });
    }
  },
});
