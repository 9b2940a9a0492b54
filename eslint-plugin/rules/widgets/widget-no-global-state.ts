import { globalStateUsesIn } from '../../widgets/global-state.js';
import { isFileAmong } from '../../widgets/paths.js';
import { createRule } from '../create-rule.js';

const REMEDY = 'Take the value as a prop or an injection, or query it with Apollo.';

export default createRule({
  name: 'widget-no-global-state',
  description: 'Disallow Vuex and mediators in widget components',
  recommended: 'error',
  reads: ['script'],
  type: 'suggestion',
  messages: {
    vuex: `\`{{name}}\` ties this widget to one page's Vuex store. ${REMEDY}`,
    store: `\`$store\` ties this widget to one page's Vuex store. ${REMEDY}`,
    mediator: `\`{{name}}\` ties this widget to one page's mediator. ${REMEDY}`,
  },
  options: {
    schema: {
      files: {
        description:
          'Patterns for the paths of widget components, matched at any folder. `*` and `**` are the wildcards.',
        type: 'array',
        items: { type: 'string', minLength: 1 },
        uniqueItems: true,
      },
    },
    defaults: { files: ['*_widget.vue', '*_widget.*.vue', '*Widget.vue', '*Widget.*.vue'] },
  },
  check(context, { files }) {
    if (!isFileAmong(context, files)) return;
    for (const { kind, name, node } of globalStateUsesIn(context)) {
      context.report({ node, messageId: kind, data: { name } });
    }
  },
});
