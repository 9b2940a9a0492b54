import { definitionsIn } from '../../operations/definitions.js';
import { kindsNamedBy, neighborsNameKinds } from '../../operations/file-names.js';
import { isTestFile } from '../../project/ownership/index.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'operation-file-name',
  description:
    "Require a GraphQL file's name to say whether it holds a query, a mutation or a fragment",
  handbook: 'warn',
  reads: ['graphql'],
  type: 'suggestion',
  messages: {
    suffix:
      'This file holds a {{kind}}, but its name does not say so. End the name with `.{{kind}}.{{extension}}`.',
  },
  options: {
    schema: {
      always: {
        description: 'Require the suffix also in a folder whose other files do not have one.',
        type: 'boolean',
      },
    },
    defaults: { always: false as boolean },
  },
  check(context, { always }) {
    if (isTestFile(context)) return;
    const definitions = definitionsIn(context);
    const operations = definitions.filter(({ kind }) => kind !== 'fragment');
    const [first, ...others] = operations.length > 0 ? operations : definitions;
    // No one suffix fits a file that mixes queries and mutations.
    if (!first || others.some(({ kind }) => kind !== first.kind)) return;

    const named = kindsNamedBy(context.filename);
    if (named.includes(first.kind)) return;
    if (!always && named.length === 0 && !neighborsNameKinds(context)) return;
    context.report({
      range: first.range,
      messageId: 'suffix',
      data: { kind: first.kind, extension: context.filename.replace(/.*\./, '') },
    });
  },
});
