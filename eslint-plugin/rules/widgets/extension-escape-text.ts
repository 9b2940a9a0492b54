import { unescapedTextsIn } from '../../widgets/unescaped.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'extension-escape-text',
  description: "Disallow passing a report's text through `sprintf` unescaped",
  handbook: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    unescaped:
      '`sprintf` does not escape this value, and a widget renders its text as HTML, so tags in the value take effect. Escape it, or let `sprintf` fill it in without `false`.',
  },
  check(context) {
    for (const node of unescapedTextsIn(context)) context.report({ node, messageId: 'unescaped' });
  },
});
