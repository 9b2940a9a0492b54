import { mutationCallsIn } from '../../client/mutations/index.js';
import {
  readsIntoRecord,
  testsOfPayload,
  unreadErrorsOf,
} from '../../client/mutations/payload-errors.js';
import { cacheUpdatesOf } from '../../client/mutations/updates.js';
import { uniqueBy } from '../../common/collections.js';
import { createRule } from '../create-rule.js';
import { errorFieldsOption, SETTING_HINT } from '../error-fields-option.js';

export default createRule({
  name: 'update-checks-errors',
  description:
    "Require a mutation's `update` to check the payload's `errors` before it changes the cache",
  essential: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    unchecked:
      '`update` also runs when the server refuses the mutation, so this changes the cache although nothing was saved. Check `{{path}}` first.{{hint}}',
  },
  presetOptions: { all: { checkRecordReads: true } },
  options: {
    schema: {
      ...errorFieldsOption.schema,
      checkRecordReads: {
        description:
          'Also report an `update` that reads a field of the returned record. After a refusal it throws a `TypeError`, mostly before it can change the cache.',
        type: 'boolean',
      },
    },
    defaults: { ...errorFieldsOption.defaults, checkRecordReads: false as boolean },
  },
  check(context, { fields, checkRecordReads }) {
    if (!/\bupdate\b/.test(context.sourceCode.text)) return;
    const unchecked = mutationCallsIn(context).flatMap((call) =>
      cacheUpdatesOf(context, call).flatMap(({ write, uses }) => {
        const errors = unreadErrorsOf(context, call, uses, fields);
        if (!errors || testsOfPayload(uses, errors).length > 0) return [];
        return checkRecordReads || !readsIntoRecord(uses, errors) ? { write, ...errors } : [];
      }),
    );
    for (const { write, path, isAssumed } of uniqueBy(unchecked, (each) => each.write)) {
      context.report({
        node: write,
        messageId: 'unchecked',
        data: { path, hint: isAssumed ? SETTING_HINT : '' },
      });
    }
  },
});
