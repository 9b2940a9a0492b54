import { uniqueBy } from '../../common/collections.js';
import { isTestFile } from '../../project/ownership/index.js';
import { iconNameOf } from '../../widgets/icons.js';
import { widgetsIn } from '../../widgets/index.js';
import { errorTextPlaceOf } from '../../widgets/report-locations.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'extension-summary',
  description: "Require a widget's summary to have an error text, and no severity icon",
  handbook: 'warn',
  reads: ['script'],
  type: 'suggestion',
  messages: {
    errorText:
      'This widget has no `{{key}}`, so a failure shows only "Failed to load". Add a sentence that names the report.',
    severity:
      '`{{icon}}` is an icon for rows, and telemetry does not count it in a summary. Use `success`, `warning` or `failed`.',
  },
  check(context) {
    for (const widget of widgetsIn(context)) {
      if (!widget.lacksErrorText || isTestFile(context)) continue;
      context.report({
        loc: errorTextPlaceOf(context, widget),
        messageId: 'errorText',
        data: { key: widget.form === 'extension' ? 'i18n.error' : 'error-text' },
      });
    }
    const icons = widgetsIn(context).flatMap(({ summaryIcons }) => summaryIcons);
    for (const { node, values } of uniqueBy(icons, (each) => each.node)) {
      const icon = values
        .map((value) => iconNameOf(context, value))
        .find((name) => name?.startsWith('severity'));
      if (icon) context.report({ node, messageId: 'severity', data: { icon } });
    }
  },
});
