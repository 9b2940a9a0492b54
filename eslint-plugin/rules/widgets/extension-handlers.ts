import {
  handlersIn,
  losesThis,
  modalsIn,
  neverOpens,
  toArrowFunction,
} from '../../widgets/handlers.js';
import { headOf } from '../../widgets/report-locations.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'extension-handlers',
  description: "Require the `onClick` of a widget's buttons and modals to reach the widget",
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  hasSuggestions: true,
  messages: {
    unbound:
      'The framework does not bind `onClick`, so `this` in it is not the widget, and the click does nothing. Write an arrow function.',
    closed:
      'A click on this link never sets `this.modalData`, so no modal opens. Set it in an `onClick`.',
    toArrow: 'Change it to an arrow function.',
  },
  check(context) {
    for (const handler of handlersIn(context)) {
      if (!losesThis(context, handler)) continue;
      context.report({
        loc: headOf(context, handler.node),
        messageId: 'unbound',
        suggest: [
          { messageId: 'toArrow', fix: () => toArrowFunction(context, handler.node) ?? null },
        ],
      });
    }
    for (const modal of modalsIn(context)) {
      if (!neverOpens(context, modal)) continue;
      context.report({ loc: headOf(context, modal.node), messageId: 'closed' });
    }
  },
});
