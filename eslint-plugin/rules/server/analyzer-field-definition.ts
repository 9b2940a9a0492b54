import { syntaxReadsIn } from '../../server/execution/analyzers.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'analyzer-field-definition',
  description: 'Require an analyzer to identify fields and arguments by the schema',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    name: 'This name matches a field of any type. Compare `visitor.field_definition.path` instead.',
    arguments:
      'An argument here may be only the name of a variable. Read the values with `query.arguments_for(node, visitor.field_definition)`.',
  },
  check(context) {
    for (const { reads, range } of syntaxReadsIn(context)) {
      context.report({ range, messageId: reads });
    }
  },
});
