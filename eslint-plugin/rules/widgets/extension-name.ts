import { uniqueBy } from '../../common/collections.js';
import { stringsIn } from '../../flow/values/model.js';
import { widgetsIn } from '../../widgets/index.js';
import { respell } from '../../widgets/names.js';
import { createRule } from '../create-rule.js';

const WIDGET_NAME = /^Widget[A-Z][A-Za-z\d]*$/;

function conventionalNameFor(name: string): string | undefined {
  const words = name.replace(/^(?:mr[-_ ]?)?widget|[-_ ]?widget$/gi, '').split(/[-_\s]+/);
  const capitalized = words.map((word) => {
    const rest =
      word === word.toUpperCase() && name === name.toUpperCase() ? word.toLowerCase() : word;
    return word.charAt(0).toUpperCase() + rest.slice(1);
  });
  const proposal = `Widget${capitalized.join('')}`;
  return WIDGET_NAME.test(proposal) ? proposal : undefined;
}

export default createRule({
  name: 'extension-name',
  description: "Require a widget's name to be `Widget` followed by PascalCase",
  recommended: 'error',
  reads: ['script'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    invalid:
      'Telemetry cannot derive its event names from "{{name}}". Write `Widget` followed by PascalCase, such as `{{example}}`.',
    rename: 'Rename to `{{example}}`.',
  },
  check(context) {
    const names = stringsIn(widgetsIn(context).flatMap(({ name }) => name));
    for (const { value: name, node } of uniqueBy(names, (each) => each.node)) {
      if (WIDGET_NAME.test(name)) continue;
      const proposal = conventionalNameFor(name);
      const data = { name, example: proposal ?? 'WidgetTranslations' };
      context.report({
        node,
        messageId: 'invalid',
        data,
        // Never a fix: a new name starts new telemetry events.
        suggest: proposal
          ? [{ messageId: 'rename', data, fix: () => respell(context, node, proposal) }]
          : [],
      });
    }
  },
});
