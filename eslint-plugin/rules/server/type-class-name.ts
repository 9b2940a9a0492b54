import { schemaIn } from '../../schema/index.js';
import { createRule } from '../create-rule.js';

// graphql-ruby knows a connection type by the end of its name.
const PAGINATION = /(?:Connection|Edge)(?:Type)?$/;

export default createRule({
  name: 'type-class-name',
  description:
    'Require the Ruby class of an object type to end in `Type` and to be in the `types` folder',
  reads: ['ruby'],
  type: 'suggestion',
  messages: {
    suffix:
      'End the name of class `{{name}}` with "Type", so that it cannot hide a model of the same name.',
    folder: 'Move type `{{name}}` to `app/graphql/types`, where readers look for it.',
  },
  check(context) {
    const path = /(?:^|\/)app\/graphql\/(.*)/.exec(context.filename.replaceAll('\\', '/'))?.[1];
    const isElsewhere = path !== undefined && !/(?:^|\/)types\//.test(path);
    const { types, members } = schemaIn(context);
    for (const { kind, className, isPartial } of types) {
      if (kind !== 'object' || isPartial || !className || PAGINATION.test(className.text)) continue;
      const at = { range: className.range, data: { name: className.text } };
      if (!className.text.endsWith('Type')) context.report({ ...at, messageId: 'suffix' });
      // A type that serves one mutation or resolver may share its file.
      else if (isElsewhere && types.length === 1 && members.length > 0)
        context.report({ ...at, messageId: 'folder' });
    }
  },
});
