import { swallowedErrorsIn, uncaughtClicksIn } from '../../widgets/failures.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'extension-request-errors',
  description: "Require a widget's failed requests to reach the user",
  handbook: 'warn',
  reads: ['script'],
  type: 'problem',
  messages: {
    swallowed:
      'This turns every failure into a result, so the widget never shows its error state and Sentry gets no error. Rethrow the errors that you do not expect.',
    uncaught:
      'The framework ignores what `onClick` returns, so the user sees nothing if this request fails. Catch the error, and show a message.',
  },
  check(context) {
    for (const { loc } of swallowedErrorsIn(context))
      context.report({ loc, messageId: 'swallowed' });
    for (const { callee } of uncaughtClicksIn(context)) {
      context.report({ node: callee, messageId: 'uncaught' });
    }
  },
});
