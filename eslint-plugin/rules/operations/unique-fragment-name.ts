import { spanOf } from '../../documents/model.js';
import { fragmentClashesIn } from '../../project/fragments/namesakes.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'unique-fragment-name',
  description: 'Disallow two different fragments with one name',
  handbook: 'warn',
  reads: ['graphql', 'script'],
  type: 'problem',
  messages: {
    clash:
      'A different fragment in {{file}} is also named `{{name}}`. A document that includes both loses the fields of one, or is rejected. Rename one of them.',
  },
  check(context) {
    for (const { document, node, path } of fragmentClashesIn(context)) {
      context.report({
        range: document.rangeOf(...spanOf(node.name)),
        messageId: 'clash',
        data: { name: node.name.value, file: path ? `\`${path}\`` : 'this file' },
      });
    }
  },
});
