import { lostResultsIn } from '../../server/execution/tracers.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'tracer-yields',
  description: 'Require a tracer to run each step and return its result',
  handbook: 'warn',
  reads: ['ruby'],
  type: 'problem',
  messages: {
    skipped:
      'The tracer can return here without running the step that it wraps. Yield, or call `super`, for every event, and return the result.',
    replaced:
      'graphql-ruby takes this value as the result of the traced step. Keep the value of `yield` or `super`, and return that.',
  },
  check(context) {
    for (const { how, range } of lostResultsIn(context)) {
      context.report({ range, messageId: how });
    }
  },
});
