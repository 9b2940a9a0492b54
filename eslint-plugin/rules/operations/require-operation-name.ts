import { spanOf } from '../../documents/model.js';
import { definitionsIn, type Definition } from '../../operations/definitions.js';
import { isTestFile } from '../../project/ownership/index.js';
import { createRule } from '../create-rule.js';

// A `${}` before the variables and the first brace may be the name, or the keyword and the name.
function mayBeNamedByScript({ document, node }: Definition): boolean {
  const [start] = spanOf(node);
  const from = document.text.charAt(start) === '{' ? 0 : start;
  return document.isInterpolated(
    from,
    spanOf(node.variableDefinitions?.[0] ?? node.selectionSet)[0],
  );
}

export default createRule({
  name: 'require-operation-name',
  description: 'Require every query, mutation and subscription to have a name',
  handbook: 'error',
  reads: ['graphql', 'script'],
  type: 'suggestion',
  messages: {
    anonymous:
      'This {{kind}} has no name, so logs and `refetchQueries` cannot tell it from others. Name it, as in `{{kind}} {{example}}`.',
  },
  check(context) {
    if (isTestFile(context)) return;
    for (const definition of definitionsIn(context)) {
      const { node, kind, range } = definition;
      if (node.name || mayBeNamedByScript(definition)) continue;
      const field = node.selectionSet.selections.find((each) => each.kind === 'Field');
      const isWritten = field && !definition.document.isInterpolated(...spanOf(field.name));
      const example = isWritten ? field.name.value : 'name';
      context.report({ range, messageId: 'anonymous', data: { kind, example } });
    }
  },
});
