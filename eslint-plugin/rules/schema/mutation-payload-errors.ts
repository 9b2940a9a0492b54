import { camelize, underscore } from '../../common/names.js';
import {
  errorFieldToAdd,
  givenErrorFields,
  isErrorFieldName,
} from '../../project/error-convention/index.js';
import { schemaIn } from '../../schema/index.js';
import { createRule } from '../create-rule.js';
import { errorFieldsOption } from '../error-fields-option.js';

export default createRule({
  name: 'mutation-payload-errors',
  description: "Require `errors` in every mutation's payload",
  recommended: 'error',
  reads: ['graphql', 'script', 'ruby'],
  presetOptions: { all: { requirePayload: true } },
  type: 'problem',
  hasSuggestions: true,
  messages: {
    type: 'Add `{{field}}` to payload `{{typeName}}`, so that clients can tell the user why the mutation failed.',
    resource:
      'This mutation returns `{{typeName}}` directly, with no `{{field}}` field to say why it failed. Return a payload type that has one.',
    scalar:
      'This mutation returns a plain `{{typeName}}`, which cannot say why it failed. Return a payload type with `{{field}}`.',
    hash: 'Add `{{field}}` to this result. Clients read it to learn whether the mutation succeeded.',
    undeclared:
      'The payload of this mutation has no `{{field}}` field, so clients cannot learn why it failed. Declare `field :{{field}}` in this class or its base class, and return it.',
    addEmpty: 'Add an empty `{{field}}`.',
  },
  options: {
    schema: {
      ...errorFieldsOption.schema,
      requirePayload: {
        description:
          'Whether to report a mutation that returns a scalar or an enum, and to judge the type of a Ruby mutation that returns no hash.',
        type: 'boolean',
      },
    },
    defaults: { ...errorFieldsOption.defaults, requirePayload: false },
  },
  check(context, options) {
    const given = givenErrorFields(context, options.fields)?.map(camelize);
    const holdsErrors = (name: string): boolean => given?.includes(name) ?? isErrorFieldName(name);
    for (const payload of schemaIn(context).payloads) {
      const { kind, typeName, range, fields, declared, addEmptyList } = payload;
      if ((kind === 'scalar' || payload.isIndirect) && !options.requirePayload) continue;
      const returned = fields.find(holdsErrors);
      const own = declared?.names.find(holdsErrors);
      const isUndeclared = !own && declared?.isComplete();
      if (returned && !isUndeclared) continue;
      const preferred = returned ?? own ?? errorFieldToAdd(context, options.fields);
      if (!preferred || (!returned && fields.includes(camelize(preferred)))) continue;

      const field =
        kind === 'hash' ? (declared?.keyOf(preferred) ?? underscore(preferred)) : preferred;
      if (!isUndeclared && fields.includes(camelize(field))) continue;
      context.report({
        range,
        messageId: isUndeclared ? 'undeclared' : kind,
        data: { field, typeName },
        // A key for which the payload has no field would reach no client.
        suggest:
          own && addEmptyList
            ? [{ messageId: 'addEmpty', data: { field }, fix: () => addEmptyList(field) }]
            : [],
      });
    }
  },
});
