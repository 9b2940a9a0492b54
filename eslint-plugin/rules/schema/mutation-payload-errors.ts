import {
  errorFieldToAdd,
  givenErrorFields,
  isErrorFieldName,
} from '../../project/error-convention/index.js';
import { schemaIn } from '../../schema/index.js';
import { camelize, underscore } from '../../schema/names.js';
import { locate } from '../../syntax/locate.js';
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
    hash: 'Add `{{field}}` to this result: clients read it to learn whether the mutation succeeded.',
    addEmpty: 'Add an empty `{{field}}`.',
  },
  options: {
    schema: {
      ...errorFieldsOption.schema,
      requirePayload: {
        description: 'Whether to report a mutation that returns a scalar or an enum.',
        type: 'boolean',
      },
    },
    defaults: { ...errorFieldsOption.defaults, requirePayload: false },
  },
  check(context, options) {
    const given = givenErrorFields(context, options.fields)?.map(camelize);
    const holdsErrors = (name: string): boolean => given?.includes(name) ?? isErrorFieldName(name);
    for (const { kind, typeName, range, fields, addEmptyList } of schemaIn(context).payloads) {
      if (fields.some(holdsErrors) || (kind === 'scalar' && !options.requirePayload)) continue;
      const preferred = errorFieldToAdd(context, options.fields);
      if (!preferred || fields.includes(camelize(preferred))) continue;
      const field = kind === 'hash' ? underscore(preferred) : preferred;
      context.report({
        loc: locate(context, range),
        messageId: kind,
        data: { field, typeName },
        suggest: addEmptyList && [
          { messageId: 'addEmpty', data: { field }, fix: () => addEmptyList(field) },
        ],
      });
    }
  },
});
