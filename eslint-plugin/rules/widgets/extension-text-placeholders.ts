import type { Edit } from '../../syntax/types.js';
import { TEXT_STYLES } from '../../widgets/framework.js';
import { nearestTo } from '../../widgets/names.js';
import { tagFaultsIn } from '../../widgets/placeholders.js';
import type { Tag } from '../../widgets/texts.js';
import { createRule } from '../create-rule.js';

const restyled = ({ range, side }: Tag, style: string): Edit => ({
  range,
  text: `%{${style}_${side}}`,
});

export default createRule({
  name: 'extension-text-placeholders',
  description: "Require the style placeholders in a widget's text to be known and to pair up",
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    unclosed: 'This style is never closed, so it runs to the end of the text. Add `{{end}}`.',
    unopened: 'This closes a style that is not open. Add `{{start}}` before it, or remove it.',
    crossed:
      'The `{{inner}}` style is still open here, and an end tag always closes the innermost style. Close `{{inner}}` first.',
    unknown: '`{{style}}` is not a text style, so its tags have no effect. Use one of: {{styles}}.',
    replace: 'Use the `{{nearest}}` style.',
  },
  check(context) {
    for (const fault of tagFaultsIn(context)) {
      const { style, range } = fault.tag;
      const other = 'other' in fault ? fault.other : undefined;
      const nearest = fault.kind === 'unknown' ? nearestTo(style, TEXT_STYLES) : undefined;
      const data = {
        style,
        nearest,
        inner: other?.style,
        start: `%{${style}_start}`,
        end: `%{${style}_end}`,
        styles: TEXT_STYLES.join(', '),
      };
      const edits = nearest && other && [restyled(fault.tag, nearest), restyled(other, nearest)];
      context.report({
        range,
        messageId: fault.kind,
        data,
        suggest: edits ? [{ messageId: 'replace', data, fix: () => edits }] : [],
      });
    }
  },
});
