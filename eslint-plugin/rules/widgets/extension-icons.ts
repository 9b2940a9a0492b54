import { ICONS } from '../../widgets/framework.js';
import { iconNamesIn } from '../../widgets/icons.js';
import { nearestTo, respell } from '../../widgets/names.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'extension-icons',
  description: 'Disallow icons that the widget framework does not have',
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    unknown:
      'The widget framework has no `{{name}}` icon, so no icon is shown. Use one of: {{icons}}.',
    misspelt:
      'The widget framework has no `{{name}}` icon, so no icon is shown. Did you mean `{{nearest}}`?',
    replace: 'Use `{{nearest}}`.',
  },
  options: {
    schema: {
      allow: {
        description: 'Further icons to accept, for an `EXTENSION_ICONS` that has them.',
        type: 'array',
        items: { type: 'string', pattern: '^[A-Za-z_$][\\w$]*$' },
        uniqueItems: true,
      },
    },
    defaults: { allow: [] as string[] },
  },
  check(context, { allow }) {
    const icons = [...ICONS, ...allow];
    for (const { name, node } of iconNamesIn(context)) {
      if (icons.includes(name)) continue;
      // `status-success` is the drawing that `success` stands for.
      const nearest = nearestTo(name.replace(/^status[-_]/, ''), icons);
      const data = { name, nearest, icons: icons.join(', ') };
      context.report({
        node,
        messageId: nearest ? 'misspelt' : 'unknown',
        data,
        suggest: nearest
          ? [{ messageId: 'replace', data, fix: () => respell(context, node, nearest) }]
          : [],
      });
    }
  },
});
