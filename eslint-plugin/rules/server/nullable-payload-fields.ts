import { nonNullPayloadFieldsIn } from '../../server/payloads/payload-fields.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'nullable-payload-fields',
  description: 'Disallow a non-null payload field that a mutation can leave `nil`',
  essential: 'error',
  reads: ['ruby'],
  presetOptions: { all: { resources: true } },
  type: 'problem',
  hasSuggestions: true,
  messages: {
    field:
      '`{{name}}` is non-null, but `{{method}}` leaves it `nil` on {{place}}. The whole payload then becomes null, and the client gets none of its errors. Make the field nullable.',
    result:
      'This result leaves the non-null field `{{name}}` `nil`, so the whole payload becomes null. Give it a value, or make the field nullable.',
    resource:
      'Make `{{name}}` nullable. A mutation that fails has no record to return, and a `nil` here makes the whole payload null.',
    makeNullable: 'Make the field nullable.',
  },
  options: {
    schema: {
      resources: {
        description:
          'Whether to report every non-null field that holds an object, even if `resolve` always sets it.',
        type: 'boolean',
      },
    },
    defaults: { resources: false },
  },
  check(context, options) {
    for (const { name, nullFalse, leftNilIn, isResource } of nonNullPayloadFieldsIn(context)) {
      const [first] = leftNilIn;
      if (!nullFalse) {
        for (const { range } of leftNilIn) {
          if (range) context.report({ range, messageId: 'result', data: { name } });
        }
      } else if (first || (options.resources && isResource())) {
        context.report({
          range: nullFalse,
          messageId: first ? 'field' : 'resource',
          data: { name, method: first?.method, place: first?.place() },
          // Not a fix: it changes the types that clients have generated.
          suggest: [{ messageId: 'makeNullable', fix: () => ({ range: nullFalse, text: 'true' }) }],
        });
      }
    }
  },
});
